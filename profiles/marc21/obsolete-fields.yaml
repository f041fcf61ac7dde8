# Fields that MARC 21 has made obsolete, each with what takes its place. Former fields with a 9 in
# the tag (009, 039, 090, 359, 590) are left out, since such tags are now local.
"011": {name: Linking Library of Congress Control Number}
"211": {name: Acronym or Shortened Title, use: "246"}
"212": {name: Variant Access Title, use: "246"}
"214": {name: Augmented Title, use: "246"}
"241": {name: Romanized Title, use: 245 with a linked 880}
"265": {name: Source for Acquisition/Subscription Address, use: "037"}
"301": {name: Physical Description for Films (Pre-AACR 2), use: "300"}
"302": {name: Page or Item Count, use: "300"}
"303": {name: Unit Count, use: "300"}
"304": {name: Linear Footage, use: "300"}
"305": {name: Physical Description for Sound Recordings (Pre-AACR 2), use: "300"}
"308": {name: Physical Description for Films (Archival), use: "300"}
"315": {name: Frequency, use: "310"}
"350": {name: Price, use: 020 $c or 037 $c}
"440": {name: Series Statement/Added Entry - Title, use: 490 and 830}
"503": {name: Bibliographic History Note, use: "500"}
"512": {name: Earlier or Later Volumes Separately Cataloged Note, use: "580"}
"517": {name: Categories of Films Note (Archival), use: "655"}
"523": {name: Time Period of Content Note, use: "500"}
"527": {name: Censorship Note, use: "500"}
"537": {name: Source of Data Note, use: 500 or 567}
"543": {name: Solicitation Information Note, use: "583"}
"570": {name: Editor Note, use: "500"}
"582": {name: Related Computer Files Note, use: "500"}
"652": {name: Subject Added Entry - Reversed Geographic, use: "651"}
"705": {name: Added Entry - Personal Name (Performer), use: "700"}
"715": {name: Added Entry - Corporate Name (Performing Group), use: "710"}
"755": {name: Added Entry - Physical Characteristics, use: "655"}
"840": {name: Series Added Entry - Title, use: "830"}
"870": {name: Variant Personal Name}
"871": {name: Variant Corporate Name}
"872": {name: Variant Conference or Meeting Name}
"873": {name: Variant Uniform Title Heading}
