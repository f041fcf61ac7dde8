# American spellings of words in RDA's terms.
aluminium: aluminum
catalogue: catalog
centre: center
colourist: colorist
honouree: honoree
theatre: theater
watercolour: watercolor
abridgement: abridgment
