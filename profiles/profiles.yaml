# The profiles' folders, in the order in which the site lists them.
- bsr-2020
- csr-2016
- ohiolink-databases-2017
- bsr-aacr2-electronic
- bsr-earlier
