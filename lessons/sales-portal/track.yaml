title: Sales Portal
summary: Turn a spreadsheet into a live dashboard. Then lock it down with accounts, publications and methods, and try to break in.
order: 2
