def ranked(frame):
    return frame.assign(AGERANK=frame["AGE"].rank())


def in_months(frame):
    return frame.assign(AGEMTH=frame["AGE"] * 12)
