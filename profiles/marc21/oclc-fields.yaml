# Fields that OCLC defines and MARC 21 does not. The checker says nothing about them.
"012": CONSER and NSDP Processing Codes
"019": OCLC Control Number Cross-Reference
"029": Other System Control Number
"049": Local Holdings
"090": Locally Assigned LC-Type Call Number
"092": Locally Assigned Dewey Call Number
"096": Locally Assigned NLM-Type Call Number
"098": Other Classification Schemes
"099": Local Free-Text Call Number
"539": Fixed-Length Data Elements of Reproduction Note
"599": Differentiable Local Note
"690": Local Subject Added Entry - Topical Term
"691": Local Subject Added Entry - Geographic Name
"695": Added Class Number
"696": Local Subject Added Entry - Personal Name
"697": Local Subject Added Entry - Corporate Name
"698": Local Subject Added Entry - Meeting Name
"699": Local Subject Added Entry - Uniform Title
"790": Local Added Entry - Personal Name
"791": Local Added Entry - Corporate Name
"792": Local Added Entry - Meeting Name
"793": Local Added Entry - Uniform Title
"796": Local Added Entry - Personal Name
"797": Local Added Entry - Corporate Name
"798": Local Added Entry - Meeting Name
"799": Local Added Entry - Uniform Title
# MARC 21 made its own 851 obsolete in 1993. OCLC still has it for archival material.
"851": Physical Location
"891": Publication Pattern Data
"896": Local Series Added Entry - Personal Name
"897": Local Series Added Entry - Corporate Name
"898": Local Series Added Entry - Meeting Name
"899": Local Series Added Entry - Uniform Title
"936": CONSER/OCLC Miscellaneous Data
"938": Vendor-Specific Ordering Data
"956": Local Electronic Location and Access
"987": Local Romanization/Conversion History
"994": OCLC-MARC Transaction Code
