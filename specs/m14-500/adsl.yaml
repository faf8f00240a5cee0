use: library/adsl
from: SUBJECTS
copy: [ETHNIC, COUNTRY, ACTARM, DTHFL]

definitions:
  exposure(first, last, next): coalesce(next - first, last - first + 14)
  planned(first, last, every): round((last - first) / every) + 1
  # The plan's intervals start every 14 days, and every 28 from day 281.
  step_start(days, every): every * floor((days - 1) / every) + 1
  interval(days, top): when(days >= 1, concat(">= ", min(top, step_start(days, when(days < 281, 14, 28))), " days"))
  since(term): years(min(when(MHTERM == term, earliest(MHSTDTC))), TRTSDT)
  earlier(condition): count_distinct(when(condition and taken_before(TR02SDT + 1), coalesce(CMDECOD, CMTRT)))
  current(condition): condition and present(TR02SDT) and taken_on(TR02SDT)
  state(code): max(when(PARAMCD == code, AVALC))

steps:
  - compute:
      ENRLFL: yn(SAFFL == "Y" or present(_lead_in))
      RESCFL: yn(SAFRESFL == "Y" or present(_rescue))
      EOP01STT: period_status(_lead_in, SAFFL == "Y")
      DCP01RS: period_reason(_lead_in)
      EOP02STT: period_status(_blinded, RANDFL == "Y")
      DCP02RS: period_reason(_blinded)
      EOP03STT: period_status(_rescue, SAFRESFL == "Y")
      DCP03RS: period_reason(_rescue)
    sap: 8.0
  - compute:
      where: EOSSTT == "COMPLETED" and (_last_epoch == "SCREENING" or _last_epoch == LEAD_IN)
      EOSSTT: text("ONGOING")
      EOSDT: None
    sap: 8.0
  - compute:
      TR01DURD: exposure(TR01SDT, TR01EDT, TR02SDT)
      TR02DURD: exposure(TR02SDT, TR02EDT, TR03SDT)
      TR03DURD: TR03EDT - TR03SDT + 14
      ADADURD: when(_on_placebo, sum(TR01DURD, TR03DURD), TRTEDT - TRTSDT + 14)
      NADAINJ: sum(NINJ01, when(not _on_placebo, NINJ02), NINJ03)
      TR01DURY: TR01DURD / 365.25
      TR02DURY: TR02DURD / 365.25
      TR03DURY: TR03DURD / 365.25
      ADADURY: ADADURD / 365.25
      DUR01GR1: interval(TR01DURD, 57)
      DUR02GR1: interval(TR02DURD, 267)
      DUR03GR1: interval(TR03DURD, 127)
      ADADGR1: interval(ADADURD, 421)
      _planned_1: planned(TR01SDT, TR01EDT, 14)
      _planned_2: planned(TR02SDT, TR02EDT, 21)
      _planned_3: planned(TR03SDT, TR03EDT, 14)
      TR01CMP: 100 * NINJ01 / _planned_1
      TR02CMP: 100 * NINJ02 / _planned_2
      TR03CMP: 100 * NINJ03 / _planned_3
      TRCMP: 100 * sum(NINJ01, NINJ02, NINJ03) / sum(_planned_1, _planned_2, _planned_3)
    sap: 9.0
  - use: library/steps/characteristics
  - aggregate:
      from: MH
      where: not holds(MHOCCUR == "N")
      DISDURY: years(_onset, TRTSDT)
      PRADURY: since("FIRST ADALIMUMAB THERAPY")
      REMDURY: since("FIRST REMISSION")
      COMORBFL: yn(any(not holds(MHCAT in ["PRIMARY DIAGNOSIS", "DISEASE HISTORY"])))
    sap: 7.1, 10.4
  - aggregate:
      from: CM
      PRCSDFL: yn(any(CMCAT == "CSDMARD" and taken_before(TRTSDT)))
      PRBIOFL: yn(any(CMCAT == "BDMARD" and other_dmard and taken_before(TRTSDT)))
      PRBOTHFL: yn(PRCSDFL == "Y" and PRBIOFL == "Y")
      NDMARD: when(SAFDBFL == "Y", earlier(other_dmard))
      NNSAID: when(SAFDBFL == "Y", earlier(CMCAT == "NSAID"))
      NSTEROID: when(SAFDBFL == "Y", earlier(systemic_steroid))
      MTXBL: mean(when(current(CMDECOD == "METHOTREXATE"), CMDOSE))
      STERBL: mean(when(current(CMCAT == "CORTICOSTEROID" and CMROUTE == "ORAL"), CMDOSE))
      CSDMGR1: >
        when(SAFDBFL == "Y", when(any(current(CMDECOD == "METHOTREXATE")), "Methotrexate",
        any(current(CMCAT == "CSDMARD")), "Other csDMARD", "No csDMARD"))
    sap: 7.1, 7.4.1, 10.5
  - aggregate:
      from: EFFICACY
      where: AVISIT == "Week 4" and ANL01FL == "Y"
      DASEBL: result_of("DAS28ESR")
      CRPBL: result_of("CRP")
      HAQBL: result_of("HAQDI")
      RAMSYNBL: result_of("RAMSYN")
      RAMBMEBL: result_of("RAMBME")
      RAMCMPBL: result_of("RAMCOMP")
      RAMTENBL: result_of("RAMTENO")
      USGSSHBL: result_of("USGSSH")
      USPDSYBL: result_of("USPDSYN")
      USCOMBBL: result_of("USCOMB")
      USGSTEBL: result_of("USGSTEN")
      USPDTEBL: result_of("USPDTEN")
      SDAIRMFL: state("SDAIREM")
      CDAIRMFL: state("CDAIREM")
      BOOLRMFL: state("BOOLREM")
      USFL: flag(any(_kind == "ultrasound"))
    sap: 5.3, 10.3 to 10.5
  - lookup: {from: DAILY, where: ANL01FL == "Y", last: ADT, _last_score: AVAL}
  - compute: {DASEEND: "coalesce(FLAREDAS, _last_score)"}
    sap: 10.3

variables:
  SAFDBFL: Double-Blind Treated Population Flag
  SAFRESFL: Rescue Treated Population Flag
  RESCFL: Entered Rescue Period Flag
  FLAREFL: Flare Flag
  FLAREDT: Date of Flare
  FLAREDAS: DAS28 (ESR) at Flare
  FLSRESFL: Falsely Entered Rescue Flag
  FLSREMFL: Falsely Remained in Double-Blind Flag
  NINJxx: Injections Received in Period xx
  TRxxCMP: Compliance in Period xx (%)
  DURxxGR1: Duration Interval in Period xx
  ADADURD: Exposure to Any Adalimumab (Days)
  ADADURY: Exposure to Any Adalimumab (Years)
  ADADGR1: Duration Interval of Any Adalimumab
  NADAINJ: Adalimumab Injections Received
  PRADURY: Earlier Adalimumab Therapy (Years)
  REMDURY: Duration of Remission (Years)
  COMORBFL: Comorbidity Flag
  PRCSDFL: Prior csDMARD Flag
  PRBIOFL: Prior bDMARD (Not Adalimumab) Flag
  PRBOTHFL: Prior csDMARD and bDMARD Flag
  NDMARD: DMARDs Taken up to dbBaseline
  NNSAID: NSAIDs Taken up to dbBaseline
  NSTEROID: Corticosteroids Taken up to dbBaseline
  MTXBL: Methotrexate at dbBaseline (mg/week)
  STERBL: Oral Steroid at dbBaseline (mg/day)
  CSDMGR1: Concomitant csDMARD at dbBaseline
  HEIGHTBL: Height at dbBaseline (cm)
  WEIGHTBL: Weight at dbBaseline (kg)
  DASEBL: DAS28 (ESR) at dbBaseline
  CRPBL: CRP at dbBaseline (mg/L)
  HAQBL: HAQ-DI at dbBaseline
  RAMSYNBL: RAMRIS Synovitis at dbBaseline
  RAMBMEBL: RAMRIS Edema at dbBaseline
  RAMCMPBL: RAMRIS Composite at dbBaseline
  RAMTENBL: RAMRIS Tenosynovitis at dbBaseline
  USGSSHBL: GS Synovial Hypertrophy at dbBaseline
  USPDSYBL: PD Synovitis at dbBaseline
  USCOMBBL: Combined US Synovitis at dbBaseline
  USGSTEBL: GS Tenosynovitis at dbBaseline
  USPDTEBL: PD Tenosynovitis at dbBaseline
  SDAIRMFL: SDAI Remission at dbBaseline Flag
  CDAIRMFL: CDAI Remission at dbBaseline Flag
  BOOLRMFL: Boolean Remission at dbBaseline Flag
  USFL: Ultrasound at dbBaseline Flag
  DASEEND: DAS28 (ESR) at Flare or Last Blinded
