# This site's own settings. The application also runs without this file.

~arb.ward = 'Castle Mead ward'
~arb.unit_value = 15
~arb.budget = 6500
