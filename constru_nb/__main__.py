from constru_nb.cli import main

raise SystemExit(main())
