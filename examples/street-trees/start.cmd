# The street trees of one ward: a map, a browser, a survey form and the works programme.

exec lib/setup
exec lib/load

exec ui/styles
exec ui/draw
exec ui/browser
exec ui/actions
exec ui/window
exec ui/menus

~arb.show_totals()
~arb.reveal(1)
~arb.say('^(~arb.trees.alength) trees loaded, ^(~arb.rejects.alength) records rejected.')
