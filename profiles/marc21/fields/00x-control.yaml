# The leader and the control fields. Their positions are in the files beside this folder.
LDR:
  name: Leader
  repeatable: false
  example: '01790nam a2200445 i 4500'

"001":
  name: Control Number
  repeatable: false
  example: 'ex0000101'

"003":
  name: Control Number Identifier
  repeatable: false
  example: 'XxEXL'

"005":
  name: Date and Time of Latest Transaction
  repeatable: false
  example: '20250310141500.0'

"006":
  name: Fixed-Length Data Elements - Additional Material Characteristics
  example: 'm\\\\\o\\d\\\\\\\\'

"007":
  name: Physical Description Fixed Field
  example: 'vd\cvaizq'

"008":
  name: Fixed-Length Data Elements
  repeatable: false
  example: '250310s2024\\\\wiua\\\\\b\\\\001\0\eng\d'
