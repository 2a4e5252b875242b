# The overnight run: plans the works, books the urgent ones, and prints the ward's report. It needs no screen.

exec lib/setup
exec lib/load

~arb.plan_works()
~arb.book_urgent()

blob listing
exec report(listing)
type listing
