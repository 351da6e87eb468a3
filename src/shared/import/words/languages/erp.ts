import type { Language } from './language'

/**
 * The captions and field names of SAP, Dynamics 365 and Business Central, Odoo, Epicor, NetSuite, Infor and Sage that
 * plain English does not cover. The dates of a system's own schedule are not here: they are no promise to a customer.
 */
export const ERP: Language = {
  columns: {
    id: `AUFNR, process order, ~planned order, ~PLNUM, ProdId, prod order no, production order number,
      ~production, MFGNUM, MFNO, works order, shop order no`,
    priority: `APRIO, ~sched code, ~scheduling priority`,
    release: `~material availability date, ~components availability date`,
    due: `~GLTRP, ~basic finish date, ~basic fin date, ~order finish date, DlvDate, req due date, ~req by,
      date deadline, ~commitment date, ~demand date`,
    time: `expected duration, duration expected, est prod hours, est prod hrs, estimated production hours,
      run hrs, sched run hours, EXTOPETIM, expected run time, ~BEARZ`,
    'piece-time': `run rate, time cycle`,
    setup: `est set hours, est setup hours, est setup hrs, setup hrs, EXTSETTIM, expected setup time,
      ~RUEZT`,
    machine: `ARBPL, WrkCtrId, work ctr, work cntr, machine center, manufacturing work center,
      resource grp, ~resource group, EXTWST, PLGR`,
    product: `MATNR, ~PLNBEZ, ITMREF, PRNO, stock code, ~source no, ~assembly item`,
    quantity: `GAMNG, MGVRG, target quantity, target qty, total order quantity, operation quantity, op qty,
      prod qty, run qty, QtySched, quantity to produce, product qty, qty released, qty required,
      required qty, EXTQTY, ORQT, ~input quantity`,
    step: `VORNR, operation/activity, opr, opr seq, OprNum, oper num, OPENUM, OPNO`,
    tool: `PRT, production resource/tool`,
    status: `STTXT, ProdStatus, ~routing status`,
    'actual-start': `ISDD, actual start date, actual production start date`,
    'actual-end': `actual finish date, actual production end date`,
    'quantity-done': `LMNGA, IGMNG, CPLQTY, MAQT, reported as finished, ~built, ~delivered quantity`,
    'quantity-left': `report remainder as finished`,
  },
  hints: {
    other: `WERKS, DISPO, AUART, LTXA, MRP controller, order type, control key, unit of measure, UoM,
      company, GSTRP, ERDAT`,
  },
  values: {
    finished: `reported as finished, built, DLV`,
    running: `progress, to close`,
    waiting: `firm planned, estimated, draft, waiting for components, waiting for another WO`,
    cancelled: `cancel, DLFL`,
  },
}
