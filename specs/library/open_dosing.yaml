# For an `aggregate` of EX, after library/steps/disposition, in a study whose rows are mostly single doses.
definitions:
  still_dosing:
    value: >
      holds(this.EOSSTT == "ONGOING" and count(missing(EXENDTC)) == 1
      and max(when(missing(EXENDTC), latest(EXSTDTC))) == max(latest(EXSTDTC)))
    description: The subject is ongoing, and the last dosing record is the only one with no end
