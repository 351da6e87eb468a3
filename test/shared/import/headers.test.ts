import { describe, expect, it } from 'vitest'
import { digest, problems, read } from './support'

const ROWS = '\n007;2;240;600;30;45\n008;1;0;900;60;'
const JOBS = ['007 2 240 600 30 45', '008 1 0 900 60 -']

describe('headers', () => {
  it.each([
    ['JOB;WEIGHT;RELEASE;DUE;DRILL 1;DRILL 2', 'DRILL 1, DRILL 2'],
    ['job_id;weight;release_time;due_date;time_M1;time_M2', 'M1, M2'],
    ['JobID;TardinessWeight;ReleaseTime;DueDate;Machine1;Machine2', 'Machine1, Machine2'],
    ['j;w_j;r_j;d_j;p_1;p_2', 'p_1, p_2'],
    ['Work Order #;Priority weight;Earliest start;Deadline;Line A;Line D', 'Line A, Line D'],
    [
      'Order No.;Penalty ($/min);Ready at (min);Due by (min);Time on Mill (min);Time on Lathe (min)',
      'Mill, Lathe',
    ],
    ['"Order\nnumber"; Importance ;Available from;Promised  date;Press H;Press S', 'Press H, Press S'],
    ['WO;Wt;Material available;Confirmed delivery;Schmoll [min];Hitachi [min]', 'Schmoll, Hitachi'],
    ['Lot;Weight*;Arrival:;Need date;Schmoll time;Hitachi time', 'Schmoll, Hitachi'],
    ['Prod. order;Cost per minute late;Avail. from;Req. date;M1;M2', 'M1, M2'],
    ['Código;Penalización por retraso;Fecha de inicio más temprana;Fecha tope;M1;M2', 'M1, M2'],
    ['Belegnummer;Vertragsstrafe;Frühestmöglicher Start;Zieltermin;M1;M2', 'M1, M2'],
    ['Task;Weight;Release;Due;Alpha;Beta', 'Alpha, Beta'],
    ['Ticket;Weight;Release;Due;HX-200;HX-350', 'HX-200, HX-350'],
    ['Job;Weight;Release;Due;101;102', '101, 102'],
    ['Job;Weight;Release;Due;A;B', 'A, B'],
    ['Nr.;Wichtung;Bereitstellungszeit;Fälligkeitszeitpunkt;Anlage 1;Anlage 2', 'Anlage 1, Anlage 2'],
    ['Job;Weight;Release;Due;Drill 1 (high speed);Drill 2', 'Drill 1 (high speed), Drill 2'],
    ['Job;Weight;Release;Due;M100;M1000', 'M100, M1000'],
    ['Job;Weight;Release;Due;Old drill;New drill', 'Old drill, New drill'],
    ['Job;Weight;Release;Due;Processing time machine 1;Processing time machine 2', 'machine 1, machine 2'],
    ['Job;Weight;Release;Due;Minutes on CNC-01;Minutes on CNC-02', 'CNC-01, CNC-02'],
    [
      'Auftragsnummer;Gewichtung;Freigabedatum;Fälligkeitsdatum;Bohrmaschine 1;Bohrmaschine 2',
      'Bohrmaschine 1, Bohrmaschine 2',
    ],
    [
      'FA-Nr.;Prioritaet;Fruehester Start;Faellig am;Zeit Fräse 1 in Min.;Zeit Fräse 2 in Min.',
      'Fräse 1, Fräse 2',
    ],
    ['Auftrags-Nr;Gewicht;Verfügbar ab;Termin;BAZ Nord;BAZ Süd', 'BAZ Nord, BAZ Süd'],
    [
      "N° OF;Poids;Date de disponibilité;Date d'échéance;Perceuse 1 (mn);Perceuse 2 (mn)",
      'Perceuse 1, Perceuse 2',
    ],
    [
      'Numéro de commande;Pondération;Début au plus tôt;Date de livraison;Durée sur Tour;Durée sur Fraiseuse',
      'Tour, Fraiseuse',
    ],
    ['Ordre de fabrication;Priorite;Lancement;Delai;Poste 1;Poste 2', 'Poste 1, Poste 2'],
    ['Nº de pedido;Peso;Fecha de liberación;Fecha de entrega;Taladro 1;Taladro 2', 'Taladro 1, Taladro 2'],
    [
      'Orden de trabajo;Prioridad;Disponible desde;Fecha límite;Tiempo en Máquina A;Tiempo en Máquina B',
      'Máquina A, Máquina B',
    ],
  ])('%j', (header, machines) => {
    expect(digest(header + ROWS)).toEqual([machines, ...JOBS])
  })

  it.each([
    ['Duration (h)', 120],
    ['Processing time in hours', 120],
    ['run_time_hrs', 120],
    ['Hours', 120],
    ['Machine hours', 120],
    ['Bearbeitungszeit [Std.]', 120],
    ['Dauer/h', 120],
    ['Durée en heures', 120],
    ['Tiempo de proceso (horas)', 120],
    ['DURATION (H)', 120],
    ['Time (s)', 2 / 60],
    ['Duration, days', 2880],
    ['Minutes', 2],
    ['TIME H', 120],
    ['Time (decimal hours)', 120],
    ['Maschinenstunden', 120],
    ['Time per piece, h', 1200],
    ['Piece time h', 1200],
    ['Time (hh:mm)', 120],
    ['Min/pc', 20],
    ['Cycle time (s)', 20 / 60],
    ['Stückzeit', 20],
    ['Minuten pro Stück', 20],
    ['Temps unitaire (min)', 20],
    ['Minutos por pieza', 20],
    ['Time per unit (h)', 1200],
    ['Hours per 100 pieces', 12],
    ['Pieces per hour', 300],
    ['Stk/h', 300],
    ['Minutes per lot', 2],
  ])('reads 2 under %j as %d minutes for ten pieces', (header, minutes) => {
    const [job] = read(`Job;Qty;Due;${header}\nA;10;100;2`, { machines: 1 }).instance.jobs
    expect(job.times[0]).toBeCloseTo(minutes, 9)
  })

  it.each([
    'Release period',
    'Release (period)',
    'Freigabeperiode',
    'Période de lancement',
    'Periodo de liberación',
    'ready_period',
  ])('reads %j as a period number', (header) => {
    const list = `Job;${header};Due;M1\nA;1;100;5\nB;3;100;5`
    expect(digest(list, { periodLength: 240 })).toEqual(['M1', 'A 1 0 100 5', 'B 1 480 100 5'])
    expect(problems(list)).toEqual([expect.stringContaining('--period')])
  })

  it.each([
    'Price',
    'Unit price (€)',
    'Old start',
    'Start time (min)',
    'Planned start',
    'Previous due date',

    'Customer no.',
    'Layers',
    'Weight (kg)',
    'Drill size',
    'Machine cost',
    'Lead time',
    'Order value',
    'Stückpreis',
    'Alter Start',
    'Prix unitaire',
    'Precio',
    'Zorgle',
    'Line',
    'Pos.',
    'Delivery week',
  ])('does not take %j for a machine, or for anything else', (header) => {
    const after = `Job;Weight;Release;Due;M1;M2;${header}\n007;2;240;600;30;45;50\n008;1;0;900;60;;40`
    const before = `Job;${header};Weight;Release;Due;M1;M2\n007;50;2;240;600;30;45\n008;40;1;0;900;60;`
    for (const list of [after, before]) {
      expect(digest(list)).toEqual(['M1, M2', ...JOBS])
      expect(read(list).notices.join()).toContain(header)
    }
  })

  it.each([
    ['a stranger among the machines', 'Job;Due;M1;Zorgle;M2\nA;9;1;2;3', 'Zorgle'],
    ['a stranger beside unlike machines', 'Job;Due;Mill;Lathe;Zorgle\nA;9;10;20;30', 'Zorgle'],
    ['strangers of unlike size', 'Job;Due;Alpha;Zorgle\nA;9;10;2000', 'Zorgle'],
    ['two due dates', 'Job;Due date;Deadline;M1\nA;9;12;30', 'Deadline'],
    ['no known due date', 'Job;Zorgle;Weight;M1;M2\nA;900;1;20;30', 'Zorgle'],
    ['a due date in weeks', 'Job;Due week;M1;M2\nA;14;20;30', 'Due week'],
  ])('asks about %s', (_what, list, named) => {
    expect(problems(list).join()).toContain(named)
  })

  it('prefers the surer of two names, and the id that tells rows apart', () => {
    const list =
      'Order;Lot;Order date;Ship date;Due;Priority;Weight;M1\nA;A1;5;800;600;9;2;30\nA;A2;5;800;900;9;1;60'
    expect(digest(list)).toEqual(['M1', 'A1 2 0 600 30', 'A2 1 0 900 60'])
  })

  it('reads a priority as the weight, says so, and can reverse it or weigh its words', () => {
    const numbers = 'Job;Priority;Due;M1\nA;1;9;5\nB;3;9;5'
    const weights = (list, mapping) => read(list, { mapping }).instance.jobs.map(({ weight }) => weight)
    expect(read(numbers).notices.join()).toMatch(/"Priority" is read as the weight: a higher number/)
    expect(weights(numbers, {})).toEqual([1, 3])
    expect(weights(numbers, { reversePriority: true })).toEqual([3, 1])
    const words = 'Job;Priority;Due;M1\nA;High;9;5\nB;low;9;5\nC;HIGH;9;5'
    expect(problems(words)).toEqual([expect.stringMatching(/B2.*"High".*wordWeights/)])
    expect(weights(words, { wordWeights: { High: 5, Low: 0.5 } })).toEqual([5, 0.5, 5])
  })
})
