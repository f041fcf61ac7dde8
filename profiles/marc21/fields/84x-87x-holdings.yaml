# Fields of the holdings format that may be embedded in a bibliographic record.
"841":
  name: Holdings Coded Data Values
  repeatable: false
  holdings: true
  example: '\\$ay\\\$b2503104u\\\\8\\\4001uueng0250310$e4'

"842":
  name: Textual Physical Form Designator
  repeatable: false
  holdings: true
  example: '\\$aMicrofilm'

"843":
  name: Reproduction Note
  holdings: true
  example: '\\$aMicrofilm.$bMadison, Wis. :$cExample Library,$d1998.'

"844":
  name: Name of Unit
  repeatable: false
  holdings: true
  example: '\\$aSeed list'

"845":
  name: Terms Governing Use and Reproduction Note
  holdings: true
  example: '\\$aMay be copied for research and teaching.'

"853":
  name: Captions and Pattern - Basic Bibliographic Unit
  holdings: true
  example: '20$81$av.$bno.$u4$vr$i(year)'

"854":
  name: Captions and Pattern - Supplementary Material
  holdings: true
  example: '20$81$asuppl.$i(year)'

"855":
  name: Captions and Pattern - Indexes
  holdings: true
  example: '\\$81$av.$i(year)'

"863":
  name: Enumeration and Chronology - Basic Bibliographic Unit
  holdings: true
  example: '40$81.1$a1-15$i2009-2023'

"864":
  name: Enumeration and Chronology - Supplementary Material
  holdings: true
  example: '40$81.1$a1-4$i2020-2023'

"865":
  name: Enumeration and Chronology - Indexes
  holdings: true
  example: '41$81.1$a1/10$i2009/2018'

"866":
  name: Textual Holdings - Basic Bibliographic Unit
  holdings: true
  example: '41$80$av.1-15 (2009-2023)'

"867":
  name: Textual Holdings - Supplementary Material
  holdings: true
  example: '41$80$asuppl.1-4 (2020-2023)'

"868":
  name: Textual Holdings - Indexes
  holdings: true
  example: '41$80$av.1/10 (2009/2018)'

"876":
  name: Item Information - Basic Bibliographic Unit
  holdings: true
  example: '\\$aex9101$p39999000101012'

"877":
  name: Item Information - Supplementary Material
  holdings: true
  example: '\\$aex9102$p39999000101020'

"878":
  name: Item Information - Indexes
  holdings: true
  example: '\\$aex9103$p39999000101038'
