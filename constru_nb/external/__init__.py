"""Design from the tables of a model analysed elsewhere: ETABS or SAP2000."""
