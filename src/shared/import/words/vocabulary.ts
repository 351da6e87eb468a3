/**
 * Every word that the reader knows: one line each for English, German, French and Spanish.
 * Case, accents, spacing, punctuation and articles do not count. `~` marks a name that gives way to a
 * surer one, and `*` an ending or beginning of compounds.
 */
export const COLUMN_WORDS = {
  id: `job, jobs, order, orders, work order, wo, production order, manufacturing order, mo, shop order, job name, task, ~id, ~lot, ~batch, ~name, ~po, ~sales order, ~ticket, ~traveler, ~reference, ~ref, ~no, ~number, ~j, ~code, ~prod order,
    Auftrag, Aufträge, Fertigungsauftrag, FA, FAUF, Produktionsauftrag, Arbeitsauftrag, Werkauftrag, Betriebsauftrag, ~Los, ~Charge, ~Kundenauftrag, ~Bestellung, ~Nr, ~Nummer, ~Beleg, ~Kennung,
    ordre, OF, ordre de fabrication, ordre de travail, OT, commande, tâche, ~travail, ~cde, ~numéro, ~identifiant,
    orden, pedido, orden de trabajo, orden de fabricación, orden de producción, trabajo, tarea, ~lote, ~código, ~identificador`,
  weight: `weight, weights, weighting, w, wj, wt, tardiness weight, priority weight, penalty, tardiness penalty, late penalty, lateness penalty, tardiness cost, delay cost, late cost, delay penalty, lateness weight, delay weight, lateness cost, cost of delay, penalty cost, penalty rate, late fee, cost per minute late, cost per hour late, cost per day late, ~wgt, ~importance,
    Gewicht, Gewichts*, Gewichtung, Wichtung, ~Gew, Gewichtungsfaktor, Strafkosten, Verspätungskosten, Verzugskosten, Strafe, Verzugsstrafe, Vertragsstrafe, Konventionalstrafe, Verspätungsgewicht, Prioritätsgewicht, Strafgewicht, ~Auftragsgewicht, ~Bedeutung, Pönale, ~Wichtigkeit,
    poids, pondération, pénalité, pénalité de retard, pénalités, poids de retard, coût de retard, ~coefficient, ~coef,
    peso, ponderación, penalización, penalidad, coste de retraso, penalización por retraso, peso de retraso, costo de retraso, coste por retraso, costo por retraso, multa, ~importancia`,
  priority: `priority, prio, pri, urgency, ~rank, ~criticality, Priorität, Dringlichkeit, ~Rang, priorité, urgence, prioridad, urgencia`,
  release: `release, released, release time, ready, ready time, r, rj, earliest start, earliest, not before, available, availability, available from, available at, arrival, arrival time, material available, material ready, start no earlier than, can start, earliest begin, ~avail, ~avail from, ~rel, ~material date, ~start after, ~ready from,
    Freigabe*, Bereitstellungs*, Verfügbarkeits*, frei ab, Freigabezeit, Freigabetermin, Freigabezeitpunkt, freigegeben, frühester Start, frühester Beginn, frühester Starttermin, frühester Anfang, frühestmöglicher Start, frühestmöglicher Beginn, Start frühestens, Startfreigabe, ~FAZ, ~Einlastung, frühestens, verfügbar, verfügbar ab, Verfügbarkeit, bereit, bereit ab, Bereitstellung, Bereitstellungstermin, Ankunft, Ankunftszeit, ~Eingang, ~Materialtermin,
    disponibilité, disponible, dispo, disponible à partir de, lancement, libération, début au plus tôt, début possible, au plus tôt, mise à disposition, arrivée, prêt,
    liberación, lanzamiento, disponibilidad, disponible desde, llegada, inicio más temprano, inicio más temprana, comienzo más temprano, fecha más temprana, fecha mínima de inicio, inicio posible, inicio temprano, inicio mínimo, no antes de, listo`,
  due: `due, due time, due by, deadline, d, dj, dd, ~delivery, ~deliver by, ~promised, ~promise, ~required, ~required by, ~requested, ~need, ~need by, ~needed by, ~ship, ~ship by, ~shipping, ~finish by, ~complete by, ~required completion, ~target completion, ~target finish, ~latest finish, ~latest completion, ~must finish by, ~req date, ~del date, ~latest end, ~target, ~commit, ~committed,
    *Liefertermin, Fälligkeit*, Fälligkeitstermin, fällig, fällig am, fällig bis, Frist, Lieferfrist, Lieferdatum, ~Termin, ~Endtermin, ~Solltermin, ~Fertigstellungstermin, ~Fertigtermin, ~Wunschtermin, ~Zieltermin, ~Liefertag, ~zu liefern bis, ~Kundentermin, ~Bedarfstermin, ~Versandtermin, ~Abgabe, ~Abgabetermin, ~Lieferung, ~spätestes Ende, ~fertig bis,
    échéance, date limite, date due, date butoir, ~délai, ~livraison, ~délai de livraison, ~date promise, ~besoin, ~fin au plus tard, ~à livrer le, ~date souhaitée, ~fin souhaitée, ~fin demandée, ~date demandée, ~exigibilité,
    vencimiento, vence, fecha límite, entrega, ~plazo, ~plazo de entrega, ~compromiso, ~fecha prometida, ~fecha comprometida, ~fecha requerida, ~fecha tope, ~fecha máxima, ~fecha objetivo, ~entregar antes de, ~fin requerida, ~límite`,
  time: `processing time, processing, process time, proc time, duration, run time, running time, machining time, machine time, operation time, op time, production time, work time, drill time, drilling time, standard time, base time, nominal time, lot time, batch time, p, pj, pij, pt, machine hours, run hours, work hours, ~time, ~times, ~work content, ~workload, ~effort, ~total time,
    Bearbeitungszeit, Bearbeitungszeiten, Bearbeitungsdauer, Bearbeitung, Bearbeitungsstunden, Bearbeitungsminuten, Maschinenstunden, Fertigungsstunden, Dauer, Laufzeit, Prozesszeit, Fertigungszeit, Produktionszeit, Maschinenzeit, Belegungszeit, Vorgabezeit, Bohrzeit, Grundzeit, Loszeit, ~Zeit, ~Zeiten, ~Aufwand, ~Arbeitszeit, ~Sollzeit, ~Planzeit,
    durée, temps de traitement, temps d'usinage, temps opératoire, durée opératoire, temps de fabrication, temps de production, temps d'exécution, temps machine, temps de gamme, ~temps, ~tps,
    duración, tiempo de proceso, tiempo de procesamiento, tiempo de procesado, tiempo de mecanizado, tiempo de fabricación, tiempo de producción, tiempo de ejecución, tiempo de operación, tiempo de máquina, ~tiempo, ~tiempos`,
  'piece-time': `piece time, unit time, cycle time, cycle, takt time, Stückzeit, Einzelzeit, Taktzeit, Zykluszeit, te, temps unitaire, durée unitaire, temps de cycle, tiempo unitario, tiempo de ciclo, ciclo`,
  setup: `setup, setup time, set-up, Rüstzeit, Rüsten, tr, réglage, temps de réglage, temps de préparation, preparación, tiempo de preparación`,
  machine: `machine, machines, resource, resources, work center, work centre, work centers, workstation, equipment, allowed machines, eligible machines, possible machines, capable machines, qualified machines, permitted machines, compatible machines, alternative machines, can run on, runs on, allowed on, allowed, eligible, eligibility, ~line, ~lines, ~station, ~asset, ~mach, ~wc,
    Maschine, Maschinen, Arbeitsplatz, Arbeitsplätze, Anlage, Anlagen, Ressource, Betriebsmittel, zulässige Maschinen, erlaubte Maschinen, mögliche Maschinen, geeignete Maschinen, ~Linie,
    poste, postes, poste de travail, poste de charge, équipement, machines autorisées, machines possibles, machines éligibles, machines compatibles, machines admissibles, ~ligne,
    máquina, máquinas, recurso, equipo, puesto, centro de trabajo, máquinas permitidas, máquinas posibles, máquinas elegibles, máquinas compatibles, máquinas aptas, máquinas autorizadas, ~línea`,
  family: `family, product family, setup family, setup group, setup class, changeover family, changeover group, ~product group,
    Familie, Produktfamilie, Teilefamilie, Rüstfamilie, Rüstgruppe, Rüstklasse, ~Produktgruppe, famille, famille de produit, familia, familia de producto`,
  product: `product, part, item, article, sku, product type, pn, ~material, ~model, ~type, ~board, ~routing,
    Produkt, Artikel, Teil, Teilenummer, Sachnummer, Erzeugnis, ~Typ, produit, ~pièce, ~référence, ~réf, ~gamme, producto, artículo, ~pieza, ~referencia, ~modelo`,
  quantity: `quantity, qty, lot size, batch size, order size, order quantity, order qty, pieces, pcs, units, ~count, ~panels, ~amount, ~volume,
    Menge, Stückzahl, Losgröße, Auftragsmenge, Stück, Stk, ~Anzahl, quantité, qté, taille de lot, nombre de pièces, pièces, cantidad, cant, unidades, uds, piezas, tamaño de lote`,
  'pin-machine': `pinned machine, pinned to, pin machine, fixed machine, locked machine, hold to machine, feste Maschine, fixierte Maschine, Maschine fix, machine imposée, machine fixe, machine figée, máquina fija, máquina fijada`,
  'pin-start': `pinned start, pin start, fixed start, locked start, frozen start, fester Start, fixierter Start, fester Beginn, Start fix, début imposé, début fixe, début figé, inicio fijo, inicio fijado`,
  'pin-period': `pinned period, fixed period, feste Periode, période imposée, periodo fijo`,
  delivered: `delivered by AGV, vom FTS geliefert, livré par AGV, entregado por AGV`,
  speed: `speed, speed factor, relative speed, efficiency, performance, ~rate, ~output, ~throughput, ~factor,
    Geschwindigkeit, Geschwindigkeitsfaktor, Leistungsgrad, Leistungsfaktor, Leistung, Effizienz, Tempo, ~Faktor, vitesse, cadence, rendement, efficacité, ~facteur, velocidad, rendimiento, eficiencia, ritmo`,
  'time-factor': `time factor, time multiplier, duration factor, Zeitfaktor, facteur de temps, coefficient de temps, factor de tiempo`,
  available: `available, available from, available at, availability, free from, free at, ready, ready at, ready time, busy until, ~from, ~start, ~release, ~earliest start,
    verfügbar, verfügbar ab, frei ab, bereit ab, belegt bis, Verfügbarkeit, ~ab, disponible, disponible à partir de, disponible dès, disponibilité, libre à partir de, libre, disponible desde, disponibilidad, libre desde, ~desde`,
  'initial-family': `initial family, current family, initial setup, current setup, set up for, last family, starting family, ~family, ~setup, ~current product,
    Anfangsfamilie, Startfamilie, aktuelle Familie, Rüstzustand, gerüstet für, ~Familie, famille initiale, famille actuelle, ~famille, familia inicial, familia actual, ~familia`,
  from: `from, start, begin, begins, starts, start time, shift start, down from, previous, predecessor, ~before, ~open, ~opens,
    von, ab, Beginn, Anfang, Startzeit, Schichtbeginn, Vorgänger, de, du, début, depuis, précédent, desde, inicio, comienzo, origen, anterior`,
  to: `to, end, until, till, ends, end time, shift end, finish, down to, down until, next, successor, ~after, ~close, ~closes,
    bis, nach, zu, auf, Ende, Endzeit, Schichtende, Nachfolger, à, au, vers, fin, jusqu'à, suivant, hasta, hacia, final, destino, siguiente`,
  day: `day, days, weekday, weekdays, day of week, ~date, Tag, Tage, Wochentag, Wochentage, ~Datum, jour, jours, jour de la semaine, día, días, día de la semana, ~fecha`,
  hours: `working hours, shift times, ~hours, ~shift, ~time, Arbeitszeit, ~Schicht, ~Zeit, horaire, horaires, ~équipe, horario, ~turno`,
  holiday: `holiday, holidays, public holiday, day off, Feiertag, Feiertage, jour férié, jours fériés, férié, festivo, festivos, día festivo, feriado`,
  step: `operation, op, step, stage, Arbeitsgang, AG, Vorgang, Schritt, étape, phase, operación, paso, etapa, fase`,
}

export const SETTING_WORDS = {
  periodLength: `period length, period duration, length of period, AGV interval, AGV period, AGV cycle, AGV cycle time, delivery interval, trip interval, ~period, ~interval, ~P,
    Periodenlänge, Periodendauer, Länge der Periode, FTS-Takt, FTS-Intervall, Lieferintervall, ~Periode, ~Takt, durée de période, longueur de période, intervalle AGV, duración del periodo, longitud del periodo, intervalo AGV, ~periodo`,
  loadMax: `AGV capacity, capacity of AGV, load max, max load, maximum load, AGV load, AGV limit, vehicle capacity, transport capacity, jobs per period, lots per period, loads per period, lots per trip, orders per period, orders per trip, jobs per trip, max jobs per period, ~capacity,
    FTS-Kapazität, AGV-Kapazität, FTF-Kapazität, Kapazität FTS, Kapazität AGV, Transportkapazität, Ladekapazität, Aufträge pro Periode, Aufträge je Periode, Aufträge pro Fahrt, Lose pro Periode, maximale Ladung, ~Kapazität, capacité AGV, capacité du chariot, charge max, charge maximale, ordres par période, lots par période, ~capacité, capacidad AGV, capacidad del vehículo, carga máxima, pedidos por periodo, pedidos por viaje, trabajos por periodo, ~capacidad`,
  start: `plan start, planning start, schedule start, start of plan, start of planning, horizon start, ~start, ~start time, ~begin,
    Planstart, Planbeginn, Planungsbeginn, Planungsstart, ~Beginn, ~Startzeit, ~Startzeitpunkt, ~Starttermin, début du plan, début du planning, début de planification, ~début, inicio del plan, inicio de planificación, comienzo del plan, ~inicio`,
  machines: `number of machines, no of machines, machine count, identical machines, parallel machines, number of identical machines, ~machines, ~m,
    Anzahl Maschinen, Maschinenanzahl, Maschinenzahl, Anzahl identischer Maschinen, ~Maschinen, nombre de machines, nb machines, machines identiques, número de máquinas, cantidad de máquinas, máquinas idénticas, ~máquinas`,
  horizon: `planning horizon, number of periods, ~horizon, ~periods, Planungshorizont, Anzahl Perioden, ~Horizont, nombre de périodes, horizon de planification, número de periodos, ~horizonte`,
  name: `plan name, ~name, ~title, Planname, ~Titel, nom du plan, ~nom, nombre del plan, ~nombre`,
  unit: `time unit, time units, unit of time, ~unit, Zeiteinheit, unité de temps, unidad de tiempo`,
  now: `replanned at, neu geplant am, replanifié le, replanificado el`,
  zeroIsTime: `zero is a time`,
}

export const SHEET_WORDS = {
  changeovers: `changeover, changeovers, change over, setup times, setup matrix, setups, ~setup, Rüst*, Umrüst*, changement, changements, réglages, temps de réglage, cambio, cambios, preparación, preparaciones`,
  downtime: `downtime, downtimes, maintenance, breakdown, breakdowns, outage, outages, stoppages, unavailability, Stillstand*, Stillstände, Wartung*, Ausfall*, Ausfälle, Sperrzeiten, Instandhaltung, arrêt, arrêts, panne, pannes, indisponibilité, indisponibilités, parada, paradas, paros, mantenimiento, averías`,
  holidays: `holiday, holidays, days off, closures, closed days, non-working days, *Feiertage, Betriebsferien, Betriebsruhe, fériés, congés, fermetures, festivos, feriados, vacaciones`,
  hours: `working hours, work hours, working time, working times, opening hours, shift, shifts, calendar, ~hours, Arbeitszeit*, Schicht*, *Kalender, horaire, horaires, heures de travail, équipes, calendrier, horario, horarios, turnos, calendario, jornada`,
  pins: `pin, pins, pinned, fixed jobs, locked jobs, frozen, ~fixed, ~locked, Fixierung*, fixiert, fixierte, figés, imposés, épinglés, fijados, fijos`,
  routing: `routing, routings, route, routes, process times, processing times, cycle times, ~times, ~products, ~parts, Arbeitsplan, Arbeitspläne, Bearbeitungszeiten, Stückzeiten, Vorgabezeiten, ~Zeiten, gamme, gammes, ~temps, ruta, rutas, ~tiempos`,
  settings: `settings, setting, parameters, parameter, params, config, configuration, options, AGV, ~general, Einstellungen, FTS, paramètres, ajustes, parámetros, configuración`,
  machines: `machines, machine, resources, work centers, work centres, equipment, Maschine*, Anlagen, Ressourcen, Arbeitsplätze, postes, équipements, máquinas, recursos, equipos`,
  jobs: `jobs, job list, orders, order list, order book, open orders, work orders, backlog, tasks, Aufträge, Auftragsliste, Fertigungsaufträge, offene Aufträge, commandes, ordres, ordres de fabrication, tâches, travaux, pedidos, órdenes, trabajos, tareas`,
}

/** Words that tell what a column is when no name above fits it. */
export const HINT_WORDS = {
  /** Never a machine, and never the job's own due date, release, weight or time. */
  other: `price, prices, cost, costs, value, revenue, sales, margin, profit, discount, tax, amount, budget, total, sum, average, avg, mean, max, previous, prev, last, original, actual, start, started, end, finish, finished, completion, completed, created, entered, slack, late, lateness, tardiness, delay, overdue, lead, wait, waiting, queue, transport, cooling, setup, changeover, week, weeks, wk, cw, month, year, quarter, shift, shifts, op, operation, step, stage, seq, sequence, position, pos, row, index, level, rev, revision, version, status, note, notes, comment, comments, remark, remarks, description, phone, zip, layer, layers, holes, hits, length, width, height, thickness, size, diameter, area, gross, net, scrap, yield, stock, tool, tools, bits, rate, hourly, score, progress, count, qty, quantity, capacity, field, custom, user, column, unnamed, address, rush, urgent, approved, done, speed, kg, g, lb, lbs, tons, mm, cm, eur, usd, gbp, chf,
    *Preis, *Kosten, *Wert, Umsatz, Marge, Betrag, Rabatt, Summe, Gesamt*, bisher*, Ist, Start*, Beginn, Ende, erfasst, Puffer, Verspätung, Verzug, Durchlauf*, Warte*, Liege*, Transport*, Rüst*, Woche, Wochen, KW, Monat, Jahr, Schicht, Schichten, AG, Arbeitsgang, Vorgang, Reihenfolge, Zeile, Bemerkung, Kommentar, Bezeichnung, PLZ, Lagen, Bohrungen, Länge, Breite, Höhe, Dicke, Fläche, Brutto*, Netto*, Ausschuss, Bestand, *Menge, Anzahl, Spalte, Feld, eilig,
    prix, coût, valeur, montant, remise, réel, début, fin, retard, attente, réglage, semaine, semaines, mois, année, étape, remarque, commentaire, couches, trous, longueur, largeur, épaisseur, brut, colonne, quantité,
    precio, coste, costo, valor, importe, margen, descuento, anterior, real, inicio, retraso, espera, preparación, semana, semanas, mes, año, turno, paso, etapa, estado, observaciones, capas, largo, ancho, espesor, bruto, neto, columna, cantidad`,
  /** Not the job's present due date or time, though a machine may be called so. */
  former: `old, alt, alter, alte, ancien, ancienne, antiguo, antigua, viejo`,
  /** A number under such a header may be the due date in another form. */
  ending: `due, end, finish, week, *Termin, Liefer*, Ende, *Woche, KW, fin, échéance, semaine, entrega, semana`,
  /** A party or a paper: its number is no machine, though its date may be the due date. */
  party: `customer, client, supplier, operator, invoice, drawing, Kunde*, Lieferant*, Zeichnung*, fournisseur, cliente, proveedor`,
  machine: `machine, mach, mc, cnc, drill, driller, mill, lathe, press, laser, router, saw, grinder, oven, furnace, printer, robot, line, cell, station, workstation, extruder, moulder, molder, cutter, welder, punch, loom, mixer, reactor, vmc, hmc, edm, smt,
    *Maschine, *Fräse, Bohrer, Bohrwerk, *Automat, Drehbank, *Presse, *Säge, Ofen, *Anlage, *Linie, Zelle, Stanze, BAZ, *Zentrum, Arbeitsplatz,
    perceuse, foreuse, fraiseuse, tour, scie, four, rectifieuse, ligne, poste, máquina, maq, taladro, taladradora, perforadora, fresadora, fresa, torno, prensa, sierra, horno, rectificadora, línea`,
  /** "Approved machines" is a list of them, and "Drill 1 allowed" a flag. */
  machines: `machines, resources, Maschinen, Anlagen, Arbeitsplätze, postes, máquinas`,
  permission: `allowed, eligible, possible, capable, can run on, runs on, can use, ok, erlaubt, zulässig, möglich, autorisée, permitida`,
  /** Words around a name that do not change it: "Job no.", "Due date". */
  filler: `no, nr, num, number, id, code, name, ref, date, at, on, Nummer, Datum, am, Bezeichnung, n, numéro, nom, fecha, nro, nombre, código`,
  total: `total, totals, grand total, subtotal, sum, average, mean, count, Summe, Gesamt, Gesamtsumme, Zwischensumme, Insgesamt, Ergebnis, Gesamtergebnis, Mittelwert, Durchschnitt, somme, totaux, sous-total, total général, moyenne, suma, totales, promedio`,
  article: `of, the, der, des, de, du, la, le, l, d, del, el`,
  per: `per, each, pro, je, par, por`,
  in: `in, en, on, for, auf, an, sur, para`,
  piece: `piece, pieces, pc, pcs, unit, units, part, parts, item, ea, panel, panels, board, Stück, Stk, St, Teil, Teile, Einheit, pièce, pièces, pce, unité, u, pieza, piezas, pza, unidad, unidades, ud, uds`,
  lot: `lot, batch, job, order, Los, Auftrag, Charge, ordre, commande, lote, orden, pedido`,
}

export const UNIT_WORDS = {
  minutes: `minutes, minute, min, mins, mn, m, *Minuten, minutos, minuto`,
  hours: `hours, hour, h, hr, hrs, *Stunden, Stunde, Std, heures, ~heure, horas, ~hora, hs`,
  seconds: `seconds, second, s, sec, secs, *Sekunden, Sek, secondes, segundos, seg`,
  days: `days, day, d, Tage, Tagen, Tag, jours, jour, j, días, día`,
  periods: `period, periods, Periode, Perioden, périodes, periodo, periodos`,
}

/** Words in cells. */
export const VALUE_WORDS = {
  yes: `x, yes, y, true, ok, ja, j, wahr, oui, o, vrai, sí, s, verdadero`,
  no: `no, n, false, nein, falsch, non, faux, falso`,
  nothing: `n/a, none, null, nil, nan, not possible, k.A., n.v., entfällt, keine, nicht möglich, n/d, s/o, aucun, néant, impossible, ninguno, no aplica`,
  all: `all, any, all machines, alle, beliebig, toutes, tous, todas, todos, cualquiera`,
  closed: `closed, off, free, frei, geschlossen, fermé, repos, cerrado, libre`,
  daily: `daily, every day, täglich, tous les jours, diario, todos los días`,
  workdays: `weekdays, workdays, wochentags, en semaine, jours ouvrés, laborables`,
  weekend: `weekend, weekends, Wochenende, fin de semana`,
  through: `to, through, thru, bis, à, au, al, hasta`,
  and: `and, or, und, oder, et, ou, y`,
}

/** From least to most urgent. */
export const URGENCY_WORDS = [
  `low, minor, C, niedrig, gering, basse, bas, faible, baja, bajo`,
  `medium, med, normal, standard, B, mittel, moyenne, moyen, normale, media, medio`,
  `high, major, A, hoch, haute, haut, élevée, alta, alto`,
  `urgent, rush, hot, critical, very high, express, dringend, eilig, kritisch, sehr hoch, critique, urgente, crítica`,
]

export const WEEKDAY_WORDS = [
  `Monday, Mon, Mo, Montag, lundi, lun, lunes`,
  `Tuesday, Tue, Tues, Tu, Dienstag, Di, mardi, mar, martes`,
  `Wednesday, Wed, We, Mittwoch, Mi, mercredi, mer, miércoles, mié`,
  `Thursday, Thu, Thur, Thurs, Th, Donnerstag, Do, jeudi, jeu, jueves, jue`,
  `Friday, Fri, Fr, Freitag, vendredi, ven, viernes, vie`,
  `Saturday, Sat, Sa, Samstag, Sonnabend, samedi, sam, sábado, sáb`,
  `Sunday, Sun, Su, Sonntag, So, dimanche, dim, domingo, dom`,
]

export const MONTH_WORDS = [
  `January, Jan, Januar, Jänner, janvier, janv, enero, ene`,
  `February, Feb, Februar, février, févr, fév, febrero`,
  `March, Mar, März, Mär, Mrz, mars, marzo`,
  `April, Apr, avril, avr, abril, abr`,
  `May, Mai, mayo`,
  `June, Jun, Juni, juin, junio`,
  `July, Jul, Juli, juillet, juil, julio`,
  `August, Aug, août, agosto, ago`,
  `September, Sep, Sept, septembre, septiembre`,
  `October, Oct, Oktober, Okt, octobre, octubre`,
  `November, Nov, novembre, noviembre`,
  `December, Dec, Dezember, Dez, décembre, diciembre, dic`,
]
