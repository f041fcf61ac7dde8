# Where a profile is silent because it does not cover such resources. These cells read "Outside
# this profile's scope", not "Not required", and count as asking neither more nor less.
outside_scope:
  - profiles: [bsr-2020, bsr-aacr2-electronic]
    reason: The profile does not cover continuing resources.
    elements: [frequency, earlier-title-proper]
  - profiles: [bsr-2020, bsr-aacr2-electronic, ohiolink-databases-2017]
    reason: The profile does not cover serials.
    elements:
      [numbering-of-serials, first-issue-number, first-issue-date, last-issue-number,
       last-issue-date, latest-issue-consulted]
  - profiles: csr-2016
    reason: The profile covers textual resources only.
    elements:
      [sound-characteristic, video-characteristic, regional-encoding, applied-material, mount,
       digital-cartographic-representation, medium-of-performance, numeric-designation, key,
       coordinates, date-of-capture, form-of-musical-notation, format-of-notated-music,
       medium-of-musical-content, duration, scale, horizontal-scale, vertical-scale, projection,
       other-cartographic-details, geographic-classification, speed, relief, running-time,
       format-of-music, projection-code, type-of-cartographic-material, special-format,
       type-of-visual-material, technique, country-of-producing-entity]

# What stands beside "Not required", where a profile's silence needs a word more.
unlisted:
  ohiolink-databases-2017: Our reading. Its table has no such row, though a footnote says to follow the BSR.
