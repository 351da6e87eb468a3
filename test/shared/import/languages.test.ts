import { describe, expect, it } from 'vitest'
import { parseDate, weekdayNamed } from '@shared/import/values/dates'
import { parseDays } from '@shared/import/values/week'
import { readHeader } from '@shared/import/words/headers'
import { keysOf } from '@shared/import/words/lexicon'
import { MONTH_WORDS, UNIT_WORDS, URGENCY_WORDS, WEEKDAY_WORDS } from '@shared/import/words/vocabulary'
import { formatWallClock } from '@shared/model/wall-clock'
import { digest, read } from './support'

const MOMENTS = { start: '2027-03-22 06:00', now: '2027-03-22 10:00' }

/**
 * One shop in each language. The headers: order, customer, order date, part, quantity, step, machine, setup in minutes,
 * seconds a piece, mould, due date, status, quantity done and price. Then finished, running and open, and 25 March.
 */
const ROUTED = {
  Portuguese: `Ordem de produção; Cliente; Data de emissão; Produto; Qtde; Operação; Centro de trabalho; Tempo de setup (min);
    Tempo de ciclo (seg); Molde; Data de entrega; Situação; Qtde produzida; Preço; Concluída; Em andamento; Aberta; 25/mar/2027`,
  Italian: `N. ordine; Cliente; Data ordine; Cod. articolo; Q.tà; Fase; Macchina; Attrezzaggio (min); Tempo ciclo (sec);
    Stampo; Data di consegna; Stato; Q.tà prodotta; Prezzo; Completato; In corso; Da fare; 25 marzo 2027`,
  Dutch: `Werkordernummer; Klant; Orderdatum; Artikelcode; Aantal; Bewerking; Werkplek; Insteltijd (min); Cyclustijd (seconden);
    Matrijs; Leverdatum; Status; Aantal gereed; Stukprijs; Gereed; Bezig; Gepland; 25-mrt-2027`,
  Polish: `Nr zlecenia; Klient; Data zlecenia; Wyrób; Ilość [szt.]; Nr operacji; Stanowisko; Tpz [min]; Czas jednostkowy [s/szt.];
    Narzędzie; Termin realizacji; Status; Ilość wykonana; Cena; Zakończone; W toku; Nowe; 25 marca 2027 r.`,
  Czech: `Číslo zakázky; Zákazník; Datum objednávky; Výrobek; Množství (ks); Operace; Pracoviště; Seřízení (min); Kusový čas (s);
    Nástroj; Termín dodání; Stav; Vyrobené množství; Cena; Hotovo; Probíhá; Čeká; 25. 3. 2027`,
  Turkish: `İŞ EMRİ NO; MÜŞTERİ; SİPARİŞ TARİHİ; ÜRÜN KODU; MİKTAR; OPERASYON; TEZGAH; HAZIRLIK SÜRESİ (DK); ÇEVRİM SÜRESİ (SN);
    KALIP; TESLİM TARİHİ; DURUM; ÜRETİLEN MİKTAR; FİYAT; TAMAMLANDI; DEVAM EDİYOR; AÇIK; 25 Mart 2027`,
  Chinese: `工单编号; 客户名称; 下单日期; 物料编码; 计划数量; 工序号; 设备编号; 准备时间（分钟）; 单件工时（秒）;
    模具编号; 客户要求交货日期; 状态; 已完成数量; 单价; 已完成; 生产中; 未开始; 2027年3月25日`,
  'traditional Chinese': `製令單號; 客戶; 訂單日期; 品號; 數量; 製程; 機台; 換模時間(分); 週期時間(秒);
    模具; 交貨日; 狀態; 完工數量; 單價; 完工; 生產中; 未開工; 116/03/25`,
  Japanese: `製造ｵｰﾀﾞｰ番号; 得意先名; 受注日; 品目コード; 指示数; 工順; 設備名; 段取時間(分); 加工時間(秒/個);
    金型No; 納期; 状況; 実績数; 単価; 完了; 作業中; 未着手; 令和9年3月25日(木)`,
  Korean: `작업지시번호; 거래처; 수주일자; 품목코드; 지시수량; 공정순서; 설비명; 준비 시간(분); 사이클타임(초);
    금형번호; 납기일; 진행상태; 실적수량; 단가; 완료; 진행중; 대기; 2027년 3월 25일`,
  SAP: `Order; Customer; Created on; Material Number; Operation Quantity; Operation/Activity; Work center; Setup (min);
    Machine time (s/pc); PRT; Basic finish date; System Status; Confirmed yield; Plant; CNF REL; PCNF REL; REL; 25.03.2027`,
  'SAP fields': `AUFNR; KUNNR; ERDAT; MATNR; MGVRG; VORNR; ARBPL; Setup (min); Cycle (s); PRT; GLTRP; STTXT; LMNGA; WERKS;
    CNF; PCNF; REL; 20270325`,
  'Business Central': `Prod. Order No.; Customer; Creation Date; Item No.; Input Quantity; Operation No.; Work Center No.;
    Setup Time (min); Run Time (s/pc); Tool; Due Date; Routing Status; Finished Quantity; Unit Cost per; Finished;
    In Progress; Planned; 3/25/2027`,
}

describe.each(Object.entries(ROUTED))('a routed list with moulds and progress: %s', (_, text) => {
  const words = text.split(/;\s+/)
  const [finished, running, open, due] = words.slice(14)
  const list = [
    words.slice(0, 14).join(';'),
    `A1;Nord;2027-03-01;P7;120;10;K1;20;30;F1;${due};${finished};120;1200`,
    `A1;Nord;2027-03-01;P7;120;20;K2;10;60;;${due};${running};60;1200`,
    `A2;Sud;2027-03-02;P8;300;10;K1;25;20;F2;${due};${open};0;1350`,
    `A2;Sud;2027-03-02;P8;300;20;K2;15;10;;${due};${open};0;1350`,
  ].join('\n')

  it('is read with no question', () => {
    const { jobs } = read(list, MOMENTS).instance
    expect(jobs).toMatchObject([
      { id: 'A1/10', release: 0, times: [80, null], tools: ['F1'], progress: { end: expect.any(Number) } },
      { id: 'A1/20', due: 5400, times: [null, 130], progress: { remaining: expect.any(Number) } },
      { id: 'A2/10', release: 0, times: [125, null], tools: ['F2'] },
      { id: 'A2/20', due: 5400, times: [null, 65], after: [{ job: 'A2/10' }] },
    ])
    expect(jobs[2].progress).toBeUndefined()
  })
})

it.each([
  'Ordem;Peso;Liberação (h);Prazo (horas);Injetora 1;Injetora 2',
  'Commessa;Penale;Rilascio (ore);Scadenza (ore);Tornio A;Tornio B',
  'Opdracht;Weging;Vrijgave (uur);Levertermijn (uren);Draaibank;Freesbank',
  'Zlecenie;Waga;Dostepne od (godz.);Termin (godz.);Piła;Frezarka Ś',
  'Zakázka;Váha;Uvolnění (hod);Termín (hod);Soustruh;Frézka',
  'Sipariş No;Ağırlık;En erken başlama (saat);Termin (saat);Torna;Freze',
  '订单号;权重;到达时间(小时);交期(小时);1号机;数控车床',
  'ジョブ;重み;最早開始(時間);納期(時間);旋盤;2号機',
  '작업;가중치;착수 가능일(시간);납기(시간);1호기;선반',
])('reads a column a machine: %s', (header) => {
  expect(digest(`${header}\nA;2;1;10;30;45\nB;1;0;12;50;`)).toEqual([
    header.split(';').slice(4).join(', '),
    'A 2 60 600 30 45',
    'B 1 0 720 50 -',
  ])
})

it.each([
  ['JobNum,PartNum,OprSeq,ResourceGrpID,RunQty,EstSetHours,EstProdHours,ReqDueDate', 'Epicor', 60],
  ['Job,Item,Oper Num,WC,Qty Released,Setup Hrs,Run Hrs,Due Date', 'Infor', 60],
  [
    'Production,Item number,Oper. No.,Resource,Quantity,Setup time (h),Process time (h),Delivery',
    'Dynamics',
    60,
  ],
  [
    'Manufacturing Order,Product,Sequence,Work Center,Quantity To Produce,Setup Time,Expected Duration,Deadline',
    'Odoo',
    1,
  ],
  [
    'Work Order,Assembly,Operation Sequence,Manufacturing Work Center,Quantity,Setup Time (Min),Run Time,Due Date',
    'NetSuite',
    1,
  ],
  ['MFGNUM,ITMREF,OPENUM,EXTWST,EXTQTY,EXTSETTIM (h),EXTOPETIM (h),Due date', 'Sage', 60],
])('reads %s, of %s', (header, _, unit) => {
  const list = `${header}\n71,P,10,K1,40,1,3,2027-03-25\n71,P,20,K2,40,2,5,2027-03-25\n72,Q,10,K2,9,1,2,2027-03-25`
  expect(digest(list, { start: MOMENTS.start })).toEqual([
    'K1, K2',
    `71/10 1 0 - ${4 * unit} -`,
    `71/20 1 0 5400 - ${7 * unit}`,
    `72/10 1 0 5400 - ${3 * unit}`,
  ])
})

it('reads the other sheets of a Japanese workbook', () => {
  const { tools, calendar } = read(
    {
      オーダー: '製番 | 納期 | 設備 | 加工時間 | 金型\nA | 2027/3/25 | K1 | 1時間30分 | F1',
      金型: '金型 | 面数\nF1 | 2',
      稼働時間: '曜日 | 開始 | 終了\n月～金 | 8:00 | 17:00',
    },
    { start: MOMENTS.start },
  ).instance
  expect(tools).toEqual([{ id: 'F1', count: 2 }])
  expect(calendar?.shifts).toHaveLength(5)
})

it.each([
  '2027年3月5日 14時30分',
  '27年3月5日(金) 午後2:30',
  'R9.3.5 14:30',
  '2027/3/5 下午 2:30:00',
  '2027. 3. 5. 오후 2:30',
  '2027년 3월 5일 14시 30분',
  '5 de março de 2027 às 14h30',
  'ven 5 mar 2027 ore 14.30',
  '05.03.2027 r. godz. 14:30',
  '5. března 2027 v 14:30',
])('reads the moment %s', (text) => {
  expect(formatWallClock(parseDate(text, 'dmy')!.time)).toBe('2027-03-05 14:30')
})

it.each(['segunda-feira a sexta-feira', 'lun-ven', 'ma t/m vr', 'Pzt-Cum', '周一至周五', '월~금'])(
  'reads %s as Monday to Friday',
  (text) => expect(parseDays(text)).toEqual([1, 2, 3, 4, 5]),
)

describe('words that clash between languages', () => {
  it.each(Object.entries({ MONTH_WORDS, UNIT_WORDS, URGENCY_WORDS, WEEKDAY_WORDS }))(
    'are not in %s',
    (_, table) => {
      const keys = Object.values(table).flatMap((list) => [
        ...new Set(list.split(/,\s*/).map((word) => keysOf(word).join(''))),
      ])
      expect(keys.filter((key, at) => keys.indexOf(key) !== at)).toEqual([])
    },
  )

  it('are told apart by their values: "Forma" is a mould or a shape', () => {
    const toolsOf = (cell: string) =>
      read(`Job;Due;Forma;M1\nA;60;${cell};5\nB;70;-;6\nC;80;-;7\nD;80;-;7\nE;90;-;8`).instance.jobs.flatMap(
        ({ tools = [] }) => tools,
      )
    expect([toolsOf('F-12'), toolsOf('redonda')]).toEqual([['F-12'], []])
  })

  it('leave a serial number, a category and a Czech week alone', () => {
    expect(['Part SN', '区分', '검사일'].map((text) => readHeader(text).unit)).toEqual(
      Array(3).fill(undefined),
    )
    expect(weekdayNamed('Po')).toBeUndefined()
  })
})
