import sys

from hwr_studio.cli.main import main

sys.exit(main())
