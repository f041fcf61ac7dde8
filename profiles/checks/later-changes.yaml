# What has changed since the sources were published. A requirement names these in `later`, and its
# check does not fail a record that follows one.
later_changes:
  minimal-punctuation:
    since: 2020-01-02
    change: Newly authenticated PCC records may omit ISBD punctuation, and then have Ldr/18 c.
    source: The PCC's announcement of October 18, 2019, and the PCC Guidelines for Minimally Punctuated MARC Bibliographic Records
  oclc-encoding-levels:
    since: 2022-09-29
    change: OCLC's encoding level K is invalid, as I and J now are. Use blank for a full record; the minimal level is 7.
    source: OCLC Bibliographic Formats and Standards, ELvl
    url: https://www.oclc.org/bibformats/en/fixedfield/elvl.html
  dcrmr:
    since: Seen in its text of 2023
    change: A record made by Descriptive Cataloging of Rare Materials (RDA Edition) has 040 $e rda $e dcrmr, without dcrmb. The BSR admits later DCRM codes; we found no PCC ruling on this one.
    source: DCRMR, Appendix A
  official-rda:
    since: 2024-05-01
    change: The PCC moves to Official RDA, which has no instruction numbers, between May 1, 2024 and April 30, 2027. The numbers here are those of the original Toolkit, which is reported to close in May 2027.
    source: Page 408946050 of wiki.lyrasis.org; the closing date is second-hand
    url: https://wiki.lyrasis.org/pages/viewpage.action?pageId=408946050
  form-subdivisions:
    since: 2026-02-02
    change: The Library of Congress no longer adds form subdivisions ($v) to subject headings. Other libraries need not follow it.
    source: Second-hand reports of the Library of Congress's announcement
  issn-l-in-023:
    since: Recent MARC 21 updates
    change: Field 023 holds the linking ISSN (ISSN-L), which stood in 022 $l.
    source: MARC 21 Format for Bibliographic Data, field 023
    url: https://www.loc.gov/marc/bibliographic/bd023.html
  links-in-857:
    since: Recent MARC 21 updates
    change: Links may also stand in 856 $g (persistent identifier) and in 857 (electronic archive).
    source: OCLC Bibliographic Formats and Standards, field 857
    url: https://www.oclc.org/bibformats/en/8xx/857.html
