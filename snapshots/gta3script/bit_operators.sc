// scmc: sa | sa --pedantic | lcs
VAR_INT bits
bits<<=2
bits %= 5
