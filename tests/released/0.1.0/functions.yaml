# Each function's call, an example, and the result that its definition gives.
record: |
  AGE,BMI,AETERM,AESTDTC,TRTSDT
  70,,Skin rash,2020-02,2020-01-10
group: |
  AVAL,ANRIND
  3,NORMAL
  9,HIGH
  ,
  1,LOW
  3,NORMAL
functions:
  - ['missing(x)', 'missing(BMI)', 'true']
  - ['present(x, ...)', 'present(AGE, BMI)', 'false']
  - ['coalesce(x, ...)', 'coalesce(BMI, 25)', '25']
  - ['when(condition, value, ..., otherwise)', 'when(AGE < 65, "Adult", "Elderly")', 'Elderly']
  - ['holds(condition)', 'holds(BMI > 30)', 'false']
  - ['at_least(n, condition, ...)', 'at_least(2, AGE > 65, BMI > 30, AGE < 80)', 'true']
  - ['flag(condition)', 'flag(AGE < 65)', '']
  - ['yn(condition)', 'yn(AGE < 65)', 'N']
  - ['round(x, decimals)', 'round(2.675, 2)', '2.68']
  - ['floor(x)', 'floor(-1.5)', '-2']
  - ['ceil(x)', 'ceil(1.2)', '2']
  - ['abs(x)', 'abs(65 - AGE)', '5']
  - ['sqrt(x)', 'sqrt(6.25)', '2.5']
  - ['exp(x)', 'exp(1)', '2.7183']
  - ['log(x)', 'log(2)', '0.6931']
  - ['log10(x)', 'log10(1000)', '3']
  - ['min(a, b, ...)', 'min(AGE, BMI, 80)', '70']
  - ['max(a, b, ...)', 'max(AGE, BMI, 80)', '80']
  - ['sum(a, b, ...)', 'sum(AGE, BMI, 5)', '75']
  - ['mean(a, b, ...)', 'mean(AGE, BMI, 80)', '75']
  - ['count(a, b, ...)', 'count(AGE, BMI)', '1']
  - ['number(x)', 'number("1.5") + 1', '2.5']
  - ['text(x)', 'text(AGE > 65)', 'Y']
  - ['concat(x, ...)', 'concat(AGE, " years")', '70 years']
  - ['upper(text)', 'upper(AETERM)', 'SKIN RASH']
  - ['lower(text)', 'lower(AETERM)', 'skin rash']
  - ['title(text)', 'title(AETERM)', 'Skin Rash']
  - ['trim(text)', 'trim("  mg")', 'mg']
  - ['substr(text, start, length)', 'substr(AETERM, 6, 3)', 'ras']
  - ['replace(text, "old", "new")', 'replace(AETERM, "Skin", "Heat")', 'Heat rash']
  - ['contains(text, "part", ...)', 'contains(AETERM, "itch", "rash")', 'true']
  - ['starts_with(text, "part", ...)', 'starts_with(AETERM, "skin")', 'false']
  - ['ends_with(text, "part", ...)', 'ends_with(AETERM, "rash")', 'true']
  - ['date(x)', 'date("2020-02-03T08:30")', '2020-02-03']
  - ['datetime(x)', 'datetime("2020-02-03T08:30")', '2020-02-03T08:30:00']
  - ['time(x)', 'time("09:00") - time("2020-02-03T08:30")', '1800']
  - ['earliest(text)', 'earliest(AESTDTC)', '2020-02-01']
  - ['latest(text)', 'latest(AESTDTC)', '2020-02-29']
  - ['day(date, day_one)', 'day(date("2020-01-09"))', '-1']
  - ['year(date)', 'year(TRTSDT)', '2020']
  - ['month(date)', 'month(TRTSDT)', '1']
orders:
  - ['desc(x)', 'desc(AVAL)', '9, 3, 3, 1, missing']
  - ['missing_last(x)', 'missing_last(AVAL)', '1, 3, 3, 9, missing']
aggregates:
  - ['count(x)', 'count(AVAL)', '4']
  - ['count_distinct(x)', 'count_distinct(AVAL)', '3']
  - ['min(x)', 'min(AVAL)', '1']
  - ['max(x)', 'max(AVAL)', '9']
  - ['sum(x)', 'sum(AVAL)', '16']
  - ['mean(x)', 'mean(AVAL)', '4']
  - ['median(x)', 'median(AVAL)', '3']
  - ['any(condition)', 'any(AVAL > 5)', 'true']
  - ['all(condition)', 'all(AVAL > 0)', 'true']
  - ['join(text)', 'join(ANRIND)', 'HIGH; LOW; NORMAL']
