# The leader and the control fields. Their positions are in the files beside this folder.
LDR:
  name: Leader
  repeatable: false

"001":
  name: Control Number
  repeatable: false

"003":
  name: Control Number Identifier
  repeatable: false

"005":
  name: Date and Time of Latest Transaction
  repeatable: false

"006":
  name: Fixed-Length Data Elements - Additional Material Characteristics

"007":
  name: Physical Description Fixed Field

"008":
  name: Fixed-Length Data Elements
  repeatable: false
