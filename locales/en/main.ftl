## The frame, reading and downloads

pages = Pages
# How numbers and dates are written, unless the browser names a region of this language.
locale = en-GB
tab-read = Read
tab-history = History
tab-settings = Settings
tab-tools = Tools
cancel = Cancel
progress = Progress
show-more = Show more
open = Open
stays-here = Your readings stay on this device.
works-offline = Works offline. Your readings stay on this device. To keep the app at hand, install it or add it to the home screen.
install = Install the app
update-ready =
    A new version is ready
    Updating reloads the page. The archive is kept.
update-now = Update now
later = Later
offline-failed =
    Offline use could not be set up
    Meterlens works here only while you are online. Leave any private window and reload. If this stays, the site's host changes or withholds files of the app: tell its operator.
update-failed =
    A new version could not be downloaded
    This one keeps working, also offline. The next start tries again.
crashed =
    Meterlens has met an error of its own
    What is on this page may be out of date. Your archive is safe. Download anything unsaved, then reload. If a dialogue was running, read that meter again.
download-unsaved = Download what is unsaved
reload = Reload
demo = Demo
demo-explained = The meter and its values are simulated.
demo-meter = Simulated meter
try-demo = Try the demo
leave-demo = Leave demo
early-firmware = { $model }, early firmware
read-title = Read your heat meter
read-meter = Read meter
drawing = The optical head goes on the round window below the meter's display, with its cable hanging down.
how-to-read =
    Plug the optical head into this device.
    Hold it on the meter's round window with the two small diodes, usually cable down.
    Press “Read meter”. The first time, pick the head from the browser's list.
being-checked =
    These values are being checked
    Keep the head on the meter.
badge-being-checked = Being checked
more-options = Connection and options
make-label = Make
telegram-set-label = Values to read
connection-label = Connection
address-label = Address
address-hint = Leave the address empty for a single meter. On a bus, enter a primary address (0 to 250) or the eight-digit meter number, with * for any digit.
automatic = Automatic
chip-of = Chip in the head ({ $head })
wired = Wired, { $baud } baud (M-Bus, RS-232, RS-485)
download-json = Download JSON
download-csv = Download CSV
download-xlsx = Download XLSX
share = Share { $name }
billing-table = Billing table
changes-table = Table of changes
events-table = Table of events
csv-for = CSV files are for
csv-english = Decimal point, comma (UK, US)
csv-german = Decimal comma, semicolon (most of Europe)
csv-swiss = Decimal point, semicolon (Switzerland)
days = { $count } days
first-rows = The first { $shown } of { $all } are shown. The download holds all.
stage-connecting = Connecting to the head…
stage-waking = Waking the meter…
stage-asking = Asking the meter…
stage-receiving = Receiving…
stage-waiting = Waiting for the next reading…
stage-resting = This make asks for a minute between readings…
trying-make = Trying { $make }
rest-left = The meter last read rests for { $seconds } s more.
another-meter = This is another meter
no-answer-yet =
    No answer yet; the search goes on
    Centre the head on the meter's window, and press the meter's button.
    If that does not help, turn the head by half a turn.
stage-diagnosing = Listening to the line…
stage-finishing = Finishing, keep the head on…
choose-head-through-serial = Choose a serial port
choose-head-through-usb = Choose a USB device
connection-optical = Optical head
connection-optical-with = Optical: { $method }
connection-standard = 8N1 wake-up only
connection-steady = 8E1 wake-up only
connection-with-link-reset = Engelmann, Sensus (press its button first)
telegram-set-all = All
telegram-set-user-data = User data
telegram-set-simple-billing = Simple billing
telegram-set-enhanced-billing = Enhanced billing
telegram-set-multi-tariff-billing = Multi-tariff billing
telegram-set-instantaneous = Instantaneous values
telegram-set-installation = Installation and start-up
telegram-set-self-test = Self-test
telegram-set-adjustable = Adjustable telegram
telegram-set-as-configured = As configured (no reset)

## A meter and its status

meter = Meter
meter-number = Meter number
numbered = No. { $number }
no-number = no number
model = Model
as-detected = As detected
generic-meter = M-Bus meter
medium-code = Medium { $code }
this-meter = Clock and operation
other-values = More values
further-values = Further values ({ $count })
register-coded = Register { $code }
tariffs = Tariffs
tariff = Tariff { $number }
cooling = Cooling
cooling-energy = Cooling energy
cooling-volume = Cooling volume
pulse-inputs = Pulse inputs
pulse-input = Input { $number }
subunit = Subunit { $number }
due-date = Due date { $number }
due-date-last-year = Last year's due date { $number }
next-due-date = Next due date
newest-log-entry = Newest monthly entry
log-entry = Monthly entry { $age }
storage = Storage { $number }
maker-data = Maker's own data
more-follows = The meter has more values than these telegrams hold
doubtful-value = Doubtful: { $value }
error-state-value = No valid value: error state
own-secondary-address = Secondary address
badge-pasted = Pasted
by-radio = Radio (wireless M-Bus)
values-doubtful =
    Doubtful: do not bill by these values
    The telegram stops making sense part-way, so its other bytes may not be values at all. It may be a maker's own block, or damaged.
values-unchecked =
    Unchecked: this came without a checksum
    A digit that was changed on the way would not show. Compare with the meter's display before you rely on it.
meter-clock = Meter clock
clock-right = Agrees with this device.
clock-slow = { $span } slow.
clock-fast = { $span } fast.
maybe-standard-time = Many meters keep standard time all year.
no-fault = The meter reports no fault
status-busy = Meter is busy
status-application = Application error
status-alarm = Alarm
status-power = Power is low
status-permanent = Permanent error
status-temporary = Temporary error
status-maker = Maker's own status
status-byte = Status byte { $hex } (hex). Look for a code on the meter's display.
info-code = The meter reports code { $code }
info-with-code = { $words } (code { $code })
info-choose-model = Its meaning differs by model. Choose the model below the reading, or look the code up in the meter's manual.
info-look-up = Look it up in the meter's manual, or ask its supplier.
info-tell-supplier = If this stays, tell the meter's supplier.
info-supply-lost = The power supply was lost
info-external-alarm = External alarm
info-flow-sensor = The flow temperature sensor is out of range
info-return-sensor = The return temperature sensor is out of range
info-third-sensor = The third temperature sensor is out of range
info-too-high = Sensor { $sensor } is above its range
info-too-low = Sensor { $sensor } is below its range
info-difference = The temperature difference is not valid
info-cold-water-leak = Leak in the cold water
info-burst = Burst pipe
info-overload = The flow is above the meter's range
certainty-likely = Model likely
certainty-possible = Model guessed
condition-memory-corrupt =
    Parameter memory is corrupt
    The values may be wrong. Have the meter replaced.
condition-temperature-fault =
    Temperature measurement has failed
    A sensor is broken or out of range. Have the sensors and their cables checked.
condition-sensors-swapped =
    Flow and return sensors seem swapped
    This also shows while the heating is off. If it stays during heating, have the sensors checked.
condition-ultrasonic-fault =
    Ultrasonic measurement has failed
    This is a hardware fault. Have the meter replaced.
condition-read-too-often =
    Read too often
    The meter is saving its battery. Wait some minutes before the next reading.
condition-reverse-flow =
    Water flows the wrong way
    Compare the arrow on the meter with the direction of flow.
condition-air =
    Air in the measuring path
    Flow and power cannot be measured. Have the pipe filled and vented.
condition-mains-lost =
    Mains power is lost
    The meter runs on its backup battery. Check its supply.
condition-battery-low =
    Battery is nearly empty
    Have the battery or the meter replaced soon.
condition-leak =
    Leak detected
    Check the pipes at the meter and at its pulse inputs.
condition-leak-input1 = Leak at pulse input 1
condition-leak-input2 = Leak at pulse input 2
condition-seal = Protection seal event
condition-counter-cleared = Operating or error time was cleared
condition-protection-changed = Protection level was changed
condition-data-changed = Data was changed
condition-unknown = An event of an unknown kind
condition-restart = The meter restarted
medium-other = Other medium
medium-oil = Oil
medium-electricity = Electricity
medium-gas = Gas
medium-heat-return = Heat (in the return pipe)
medium-steam = Steam
medium-warm-water = Warm water
medium-water = Water
medium-heat-cost-allocator = Heat cost allocator
medium-compressed-air = Compressed air
medium-cooling-return = Cooling (in the return pipe)
medium-cooling-flow = Cooling (in the flow pipe)
medium-heat-flow = Heat (in the flow pipe)
medium-heat-and-cooling = Heat and cooling
medium-bus-component = Bus component
medium-unknown = Unknown medium
medium-irrigation-water = Irrigation water
medium-water-logger = Water data logger
medium-gas-logger = Gas data logger
medium-gas-converter = Gas converter
medium-calorific-value = Calorific value
medium-hot-water = Hot water
medium-cold-water = Cold water
medium-dual-water = Hot and cold water
medium-pressure = Pressure
medium-analog-converter = A/D converter
medium-smoke-detector = Smoke detector
medium-room-sensor = Room sensor
medium-gas-detector = Gas detector
medium-breaker = Breaker
medium-valve = Valve
medium-display = Display unit
medium-waste-water = Waste water
medium-garbage = Waste
medium-service-tool = Service tool
medium-gateway = Gateway
medium-repeater = Repeater
medium-radio-converter = Radio converter
medium-wired-adapter = Wired adapter

## History

history = History
read-history = Read history
history-intro = Diehl meters, the T230 and T330 and newer Kamstrup meters keep their last 24 months or more. Reading them takes about half a minute; keep the head on the meter until the signal. The meter is left as it was found.
history-of-readings = This model gives no monthly values through its optical port. Its history grows with each of your readings.
no-map =
    Where this meter keeps its history is not known for sure
    Its header fits no documented model, or more than one. If the type plate shows one of these, try it: the result is checked against the meter. This sends that model's command for reading memory, whose effect on other models is unknown.
try-as = Try as this model
history-confirmed =
    Confirmed against this meter
    The newest entry equals what the meter reports directly, and all dates and counters are in order.
history-unconfirmed =
    Unconfirmed: do not bill by these values
    { $reason }
history-incomplete =
    Incomplete
    Up to { $months } monthly entries and { $events } events were not read. Read the history again to get them.
energy-per-month = Energy per month ({ $unit })
energy-per-period = Energy per period ({ $unit })
last-twelve-months = Last 12 months
year-before = A year earlier
since-last-entry = Since the last entry
energy-used = Energy used
volume-used = Volume used
mean-cooling = Mean cooling
date = Date
consumption = Consumption
counter = Counter
all-columns = All columns of the log
unconfirmed = unconfirmed
origin = Origin
origin-due-date = the meter's due-date value
origin-stored = stored in the meter
origin-log = the meter's monthly log
origin-reading = reading
origin-pasted = from a pasted telegram
origin-unchecked = without a checksum
read-on = read { $date }
all-values-with-origin = All values, with their origin
values-disagree = Values for the same date disagree
same-months =
    { $count ->
        [one] The same month in both years
       *[other] The same { $count } months in both years
    }
as-year-before = As much as a year earlier
more-than-year-before = { $percent } % more than a year earlier
less-than-year-before = { $percent } % less than a year earlier
cooling-of = cooling { $kelvin }
timeline-csv = Timeline as CSV
timeline-xlsx = Timeline as XLSX
for-home-assistant = For Home Assistant
since = since { $date }
log-entries = All entries
table-explained = ✓ marks the columns that were proved on this meter. The others follow the maker's document (layout { $layout }). Mean cooling is an estimate: energy over volume, at 1.163 kWh per m³ and kelvin.
event-log = Event log
no-events = The log holds no events.
events-cleared = The log was last deleted on { $date }.
events-not-read = The event log was not read completely.
no-end = { $start }, end not known
events-unreadable =
    Unconfirmed: entries without a valid date ({ $count })
    This meter's log may have another layout than documented.
events-inferred = Events follow the maker's document and cannot be cross-checked. An end is the first later entry without the fault.
memory-viewer = Memory viewer
memory-hint = Reads raw memory and never writes it. The model must be certain, or chosen on the first page.
memory-area = Area
memory-from-address = From an address
memory-load-management = Load management (subcode 60)
memory-manufacturing = Manufacturing (subcode B0)
start-address = Start address (hex)
blocks = Blocks
read-memory = Read memory
download-memory = Download memory
doubt-no-entries = No entry was found. A new meter writes its first at the end of the month.
doubt-not-read =
    The log could not be read
    A month shown below is the one that the meter reports directly.
doubt-no-reference = The meter did not report the values that the log is compared with.
doubt-reference-not-found = The newest entry that the meter reports is not among those read.
doubt-mismatch = The log differs from what the meter reports directly, so its layout is not the expected one.
doubt-nothing-to-compare = The volume is still zero, which would fit any layout.
doubt-invalid-date = An entry has a date that does not exist.
doubt-dates-out-of-order = The dates are out of order. The meter's clock may have been set back.
doubt-counter-runs-backwards = A counter runs backwards between two entries.
doubt-counter-exceeds-today = A stored counter is higher than today's.
log-field-energy = Energy
log-field-volume = Volume
log-field-tariff1 = Tariff 1
log-field-tariff2 = Tariff 2
log-field-pulse1 = Pulse input 1
log-field-pulse2 = Pulse input 2
log-field-max-flow = Highest flow rate
log-field-max-power = Highest power
log-field-flow-temperature = Flow (highest or mean)
log-field-return-temperature = Return (highest or mean)
log-field-error-time = Time in error
log-field-operating-time = Operating time
log-field-tariff-definition1 = Tariff 1 definition
log-field-tariff-definition2 = Tariff 2 definition
log-field-pulse-definition1 = Input 1 definition
log-field-pulse-definition2 = Input 2 definition

## The bill, and how the heating runs

check-bill = Check my bill
bill-intro = Hold the head on the meter and read it. You then see what it counted in the last billing year, and can hold your bill against that. Without a head, paste a telegram from your meter under Tools, and save it there.
last-year-missing =
    The value of last year's due date is still in the meter
    Hold the head on it and read it once more.
last-year-pasted =
    Only one due date is known
    Paste and save a telegram from before that day too. Until then, the bill's end value can be checked: choose “start and end values” below.
last-year-not-kept =
    Only one due date is known
    The meter gives no earlier one. Read it again after its next due date, and the whole year can be checked. Until then, check the bill's end value: choose “start and end values” below.
months-missing =
    The meter's monthly values have not been read yet
    They reach back two years. Hold the head on the meter and read them.
consumption-in = Consumption, { $period }
consumption-unknown = The consumption of { $period } is not known
estimate = Estimate
about = about { $amount }
at-least = at least { $amount }
proven-range = The meter proves { $least } to { $most }.
estimated-between = estimated by the season, between { $before } and { $after }
counter-at-start = Counter at the start of { $date }
counter-at-end = Counter at the end of { $date }
obstacle-no-values = No dated energy value of this meter is known.
obstacle-start = The oldest known value is of { $date }, so only a period that begins later can be checked.
obstacle-end = The newest known value is of { $date }. Read the meter after the period has ended, or choose an earlier last day.
obstacle-unconfirmed = Only unconfirmed values reach that far: a history that could not be checked, or one dated by a clock that is over a month off.
obstacle-conflict = The meter has given two different values for { $date }.
obstacle-fell = The counter fell between { $from } and { $until }. The meter may have been reset, or its clock set. Check the times before and after by themselves.
obstacle-unit = The meter counts in a unit that cannot be converted to the bill's.
other-period = Another period
first-day = First day
last-day = Last day
back-to-billing-year = Last billing year
your-bill = What does your bill say?
bill-gives = The bill gives
bill-gives-consumption = the consumption
bill-gives-counters = start and end values
billed-consumption = Consumption on the bill
billed-start = Start value
billed-end = End value
price = Price for one such unit (optional)
price-example = such as 0.12 €
bill-agrees = The bill agrees with the meter
bill-within = They agree within the meter's resolution of { $step }.
bill-agrees-rounded = The bill agrees, as far as its figure goes
bill-rounded-to = The bill's figure is given only to { $step }.
bill-possible = The meter cannot tell: the bill may be right
bill-possible-why = No value falls on the period's first or last day.
bill-cannot-tell = The meter cannot tell whether the bill is right
bill-higher = The bill is { $amount } higher than the meter
bill-lower = The bill is { $amount } lower than the meter
bill-against-meter = The bill says { $bill }, and the meter counted { $used }.
bill-against-range = The bill says { $bill }, and the meter counted between { $least } and { $most }.
money-at-price = That makes { $money }, at { $price } per { $unit }.
slip-unit = The figure would fit if it were in { $unit }. Check the unit, here and on the bill.
slip-too-large = The figure is { $factor } times too large. Check its decimal mark, here and on the bill.
slip-too-small = The figure is { $factor } times too small. Check its decimal mark, here and on the bill.
bill-other-counters = The bill's start or end value is not this meter's
bills-start = The bill's start value of { $bill }
bills-end = The bill's end value of { $bill }
counter-agrees = { $value } agrees with the meter's.
counter-higher = { $value } is { $amount } higher than the meter's.
counter-lower = { $value } is { $amount } lower than the meter's.
bill-clock-off = The meter's clock is off by { $span }, so it stores its values that much too early or too late.
faults-in-period = The meter reported in this period: { $faults }.
events-in-period = Faults and events in the period
no-events-in-period = The meter's event log holds none for this period.
events-of-period-unknown = No whole event log of this period has been read, so faults may be missing here.
events-need-history = Read the history to get it.
fault-at-reading = { $fault }, at the reading of { $time }
how-heating-runs = How the heating runs
cooling-good = Your heating cools the water well
cooling-poor = Your heating sends the water back too warm
cooling-sentence = It came back about { $kelvin } cooler on average ({ $period }). The target is { $target }.
cooling-in = Mean cooling, estimated from energy and volume: { $kelvin } ({ $period })
cooling-cost = At { $rate } % per kelvin, the missing { $kelvin } would cost { $percent } % more, as much as { $energy }.
cooling-advice = Heat with all radiators rather than a few hot ones, and have the hot-water valve and any bypass checked.
cooling-unknown = The cooling needs two confirmed values of energy and volume within the period.
cooling-target = Your utility's target (K)
cooling-rate = Its rate (% of the energy price per K)
cooling-by-month = Cooling by month
month = Month
below-target = below target
months-need-history = Read the history to see each month.
no-hints = The meter's flow, temperatures and power fit together.
no-hints-odd = At the last reading, flow, temperatures and power did not fit together. That can be a passing moment: read the meter twice more while the heating runs steadily.
no-hints-no-flow = The last reading did not allow its flow, temperatures and power to be compared. Read the meter while the heating runs.
hints-explained = These are hints from the meter's own values, not a calibration.
hint-power =
    The meter's power does not fit its flow and temperatures
    It shows { $shown }, where they give { $computed }. Read it again after ten minutes of steady heating. If this stays, ask your supplier to check it.
hint-return-warmer =
    The return is warmer than the flow
    Water runs, with { $flow } in the flow and { $back } in the return. If this stays during heating, have it checked whether the sensors are swapped.
hint-flow-without-heat =
    Warm water flows without giving off heat
    { $flow } come back only { $kelvin } cooler. Have it checked whether a valve sticks or a bypass is open.
hint-water-without-heat =
    Water flowed in winter, but no heat was counted
    In { $month } it was { $volume }. If you heated then, have the temperature sensors checked.
hint-stood-still =
    The counter stood still in winter
    It counted nothing in { $months }. If you heated then, tell your supplier: the meter may have stopped.
period-and-bill = Change period or bill
status-then = Status at that moment
report-footer = Read from the meter with Meterlens. The bill's figures were typed by the user.
report-footer-pasted = Made with Meterlens, from telegrams that the user pasted and dated, where so marked. The bill's figures were typed by the user.
whole-months-only = These cover { $period }. The days outside count in the consumption, but have no figure of their own.
advice-bill-days = Choose a first and a last day under “Another period”, the first not after the last.
advice-bill-figure = Type a figure such as 13746 or 13.746, as the bill has it.
advice-bill-end-below-start = The end value is below the start value. Check both.
advice-bill-price = Type the price as a figure such as 0.12, with its currency if you like.
advice-cooling-figure = Type the target and the rate as plain figures, such as 30 and 1.5.

## Settings

settings = Settings
configure-intro = Diehl and Hydrometer meters can be set up. Read the meter to see its present settings. Every change is shown to you before it is written.
confirm-model =
    Check the model on the type plate
    Due dates, pulse counters and clearing differ between models, so they need a model that is certain or chosen by you.
model-is-right = The model is right
not-read-yet = Not read yet
not-reported = Not reported by this meter
type-a-time = Type a time instead of this device's
standard-all-year = Standard time all year
new-time = New date and time
new-address = New address (0 to 250)
new-number = New number (up to 8 digits)
new-due-date = Next due date
new-count = New count, as the display shows it
set-clock = Set clock
set-address = Set address
set-number = Set number
set-due-date-1 = Set due date 1
set-due-date-2 = Set due date 2
set-counter-1 = Set counter 1
set-counter-2 = Set counter 2
clear-operating-time = Clear operating time
clear-error-time = Clear error counter
old-value = Old
new-value = New
confirm = Confirm
time-when-sent = Taken anew when it is sent
irreversible = This cannot be undone.
cannot-check = The meter does not report this value, so the result may stay unknown.
date-is-past = This date is in the past, so the meter will not store values for it.
time-is-far =
    This time is far from today
    It is { $span } from this device's clock. The meter dates its monthly and due-date values by it.
number-is-identity = Billing systems and the archive will see this as another meter.
counter-is-overwritten = The meter keeps no copy of the old count. Check the decimal point above.
keep-head-on = Keep the head on this meter. It is identified again before anything is written.
changes-made = Changes
read-back = read back: { $value }
setting-clock = Clock
setting-primary-address = Primary address
setting-meter-number = Meter number
setting-due-date1 = Due date 1
setting-due-date2 = Due date 2
setting-pulse-counter1 = Pulse counter 1
setting-pulse-counter2 = Pulse counter 2
setting-operating-time = Operating time
setting-error-time = Error counter
outcome-confirmed =
    Confirmed
    The new value was read back.
outcome-unchanged =
    Acknowledged but unchanged
    The maker has probably locked this setting. Ask the meter's supplier.
outcome-unknown =
    Result unknown
    The change was sent, but the new value was not read back. Read the meter before you try again.
outcome-not-written = Nothing was written

## Archive, rounds and report

archive = Archive
from-archive = From the archive
search = Search by number, name, place or note
archive-empty = Nothing here yet. Every reading, history and settings change is saved here by itself.
archive-size = Meters: { $meters } · Entries: { $entries }
no-match = No meter matches the search.
entry-count =
    { $count ->
        [one] 1 entry
       *[other] { $count } entries
    }
used-since = +{ $amount } since { $date }
unreadable = Unreadable
without-values = Without values
reading = Reading
meter-titled = Meter { $number }
name = Name
place-label = Place
note = Note
saved-as-typed = Saved as you type.
trend = Counter over time ({ $unit })
not-in-archive = This is not in the archive. It may have been deleted.
all-of-meter = All entries of this meter
delete-entry = Delete this entry
delete-meter = Delete this meter
deleted = Deleted
undo = Undo
remove-for-good = Remove deleted entries for good
removal-explained = The names, places and notes of these go too, and all earlier versions of any. This cannot be undone.
remove-now = Remove now
export-all = Export everything
backup = Backup
back-up = Back up
restore = Restore
restored = Restored. New items: { $added }. Already here: { $known }.
is-persistent = Persistent storage is granted: the browser will not clear the archive by itself. Clearing site data still does, so back up.
is-not-persistent = Persistent storage is not granted: the browser may clear the archive when space runs short. Install the app, and back up.
unsaved =
    Not saved in the archive: { $count }
    Download them before you close this page.
unsaved-as-json = Unsaved as JSON
unsaved-as-csv = Unsaved as CSV
unsaved-as-backup = Unsaved as backup
formerly = Entries under its former number { $number }
save-again = Try saving again
rounds = Rounds
round = Round
new-round = Import a list
round-intro = Take the office's list as it is: XLSX, XLS, ODS or CSV, up to 5 MB and 10,000 rows. It starts a new round, or corrects the running one and keeps its results.
import-list = Import list
opening-list = Opening the list…
which-sheet = Which sheet is the list?
sheet-with-rows = { $name } ({ $count } rows)
which-number-column =
    Which column holds the numbers of the meters to read?
    More than one could be meant.
check-columns =
    Check the columns
    The file does not say for sure what they hold. Compare the preview below with the list.
list-address = Street address
tenant = Tenant
previous-reading = Previous reading
unit = Unit
unit-of-meter = Each meter's own
decimal-mark = Figures are written
decimal-comma = 1.234,5
decimal-point = 1,234.5
preview = Preview
stops-listed = Stops on the list: { $count }
stops-without-number = { $count } without a number
unclear-cells = Cells that were not understood: { $count }
unclear-cell = Row { $row }: “{ $text }”
unclear-cells-explained = Their rows are stops all the same, without that number or previous reading. If the spreadsheet has shortened a number, format its column as text and import again.
correct-round = Correct “{ $name }”
column = Column { $number }
no-column = None
start-round = Start round
discard = Discard
finish-round = Finish round
round-finished = finished
round-count = { $done } of { $all } stops done
attention-count =
    { $count ->
        [one] 1 needs attention
       *[other] { $count } need attention
    }
unlisted-count = { $count } not on the list
open-count = { $count } open
stop = Stop
next-stop = Next stop
stop-dropped = The corrected list no longer has this stop.
all-done =
    Every stop is done
    Download the list for the office, and finish the round.
fine = Fine
needs-attention = Needs attention
used = { $amount } used
previous-on-list = { $amount } on the list
previous-read-on = { $amount } on { $date }
concern-status = The meter reports status { $hex } (hex)
concern-no-energy = The meter sent no energy value
concern-fell = The counter is below the previous reading ({ $previous })
concern-old-fell = The old meter's final value is below its previous reading ({ $previous })
concern-no-consumption = No consumption since the previous reading ({ $previous })
concern-too-much = Implausibly much consumption since the previous reading ({ $previous })
concern-clock = The meter's clock is off by { $span }
concern-shared-number = Meters of several makers have this number
concern-other-maker = The list names another maker; this meter says { $maker }
concern-old-final = The old meter's final value is missing
concern-unreadable = The saved reading cannot be read
nobody-home = Nobody home
no-access = No access
meter-defective = Meter defective
meter-missing = Meter missing
stop-replaced = Replaced
stop-typed = Typed
typed-by-hand = Typed by hand
read-failed-here = The read failed. Try again, type what the display shows, or close the stop.
type-value = Type the display's value
energy-on-display = Energy on the display
volume-on-display = Volume in m³ (optional)
typed-for-good = Type no mark between thousands. The value is marked as typed wherever it appears.
save = Save
site-note = Note from the site
note-on-last = Note on the stop just done
open-again = Open again
all-values = All values
assign-hint = If it belongs to a stop, tap that stop and assign it there.
assign-here = Assign meter { $number } to this stop
undo-assignment = Undo the assignment
replacement-explained = Meter { $new } replaces meter { $old }, and is taken to have started at zero.
old-final = Old meter's final value
old-final-was = old meter ended at { $amount } (typed)
search-stops = Search the stops
open-only = Open only
attention-only = Attention only
by-address = By address
no-address = Without an address
no-stop-fits = No stop fits.
download-list = Download the list
download-list-explained = That is the office's own table, with your results added. The files below have fixed columns, for other programs.
finish-question = Finish this round?
finish = Finish
none-open = No stop is open
still-open = Still open: { $count }
and-more = and { $count } more
finish-explained = Later readings will no longer count for it. You can reopen it at any time.
reopen-round = Reopen round
delete-round = Delete this round
added-outcome = Outcome
added-meter = Meter read
added-unit = Energy unit
added-volume = Volume (m³)
added-due-date = Due date
added-due-date-energy = Energy on due date
added-due-date-volume = Volume on due date (m³)
added-old-final = Old meter's final value (typed)
added-time = Time
added-typed-or-read = Typed or read
value-typed = typed
value-read = read
value-read-final-typed = read; old meter's value typed
value-simulated = read (demo)
value-pasted = pasted telegram
not-on-list = This meter is not on the round's list
stop-read = Read
stop-open = Open
stop-unlisted = Not on the list
report = Report
report-title = Meter report
print = Print or save as PDF
no-report = Read a meter first.
history-of = History, read { $time }
earlier-changes = Earlier changes are in the archive.

## Tools

live-view = Live view
tools = Tools
decode-purpose = Explains telegrams from the clipboard or from files, byte by byte.
live-view-purpose = Charts flow, power and temperatures while you commission a system.
bus-scan-purpose = Finds the meters on a wired bus, and reads them all.
diagnosis-purpose = Tests the head, and shows what went over the line.
memory-viewer-purpose = For experts: a Diehl meter's raw memory.
battery-warning =
    Each reading drains the meter's battery
    Use this for commissioning only. It stops by itself, and pauses if the meter asks for it (E-5).
interval = Read every
stop-after = Stop after
start-live = Start
temperatures = Temperatures
backing-off = The meter was read too often (E-5). Pausing for { $minutes } minutes.
live-slowed = This meter's maker asks for { $seconds } s between readings, so they come less often.
live-ended = The live view has stopped, to spare the battery.
bus-scan = Bus scan
scan-intro = Finds the meters on a wired bus. At 2400 baud the primary addresses take about a minute. The secondary search also finds meters that share an address, and takes some seconds for each.
scan-primary = Scan primary addresses
scan-secondary = Search secondary addresses
found = Meters found: { $count }
read-all-found = Read all found
collision =
    Several meters answer at { $address }
    Search by the other kind of address, or connect them one at a time and give each its own.
diagnosis = Diagnosis
head-test = Head self-test
head-test-intro = Hold the head about a centimetre above white paper. Most heads then see their own light.
test-head = Test the head
echo-clean =
    The head works
    It received exactly what it sent.
echo-garbled =
    The echo is garbled
    Shade the head, change its distance to the paper, and test again.
echo-missing =
    No echo
    Change the distance, and check that the right port is chosen.
    Some good heads suppress their echo. A phone camera may show whether the diode flashes.
traffic = Traffic of the last dialogue
traffic-time = Time
traffic-what = What
traffic-bytes = Bytes
no-traffic = Read a meter first, whether or not it answers.
line-set = Line
sent = Sent
received = Received
line-error = Parity or framing error
pause = Pause
pause-was = { $milliseconds } ms after the wake-up's computed end (allowed: 4.6 to 137.5 ms)
download-trace = Download trace
mask-numbers = Mask meter numbers in the file

## What went wrong, and what to do

advice-left-unchecked =
    The meter may still be set to another telegram
    Other readers would then get other values from it than they expect. Put the head back on the same meter today and press “Read meter”: that puts it back. If it asks for a pause, wait some minutes first. If it refuses, or “As configured” is chosen, choose “All” under “Connection and options”.
advice-left-on-other-telegram =
    The meter could not be put back on the telegram that it was found on
    No documented command brings that telegram back, so other readers now get other values. If a billing system reads this meter, tell its operator: the maker's software can set the telegram again.
advice-left-rolling =
    The meter may still send its whole history on every request
    That drains its battery. Put the head back on the same meter today and press “Read meter”: that switches it off.
advice-address =
    The address is not valid
    Under “Connection and options”, enter 0 to 250, an eight-digit meter number, or nothing.
advice-memory-address =
    The start address is not valid
    Enter up to four hex digits, such as 1780.
advice-unreadable =
    Entries that cannot be read: { $count }
    They are damaged, or from a newer version. They are kept untouched and go into backups, but not into exports.
advice-file-unreadable =
    The file cannot be opened
    It may be a folder, or have been moved. Pick it again.
advice-download =
    The download could not be started
    Allow downloads for this page and try again.
advice-share =
    This device does not share this kind of file
    It has been downloaded. Attach it from your downloads.
advice-nothing-to-download =
    This table would be empty
    There are no entries of this kind yet.
advice-other-protocol =
    This meter speaks another protocol: { $name }
    Meterlens does not read this meter in it. Use the maker's software, or the meter's M-Bus terminals if it has them.
advice-refused =
    The meter refused the request
    { $error }
    Under “Connection and options”, choose other values to read, such as “All”.
advice-damaged-backup =
    The backup is damaged in line { $line }
    Nothing was changed. Use another copy.
advice-broken-item =
    Item { $number } of the backup is damaged
    Nothing was changed. Use another copy.
advice-open-quote =
    A quotation mark in line { $line } is never closed
    Remove it, or save the list again from the spreadsheet.
advice-not-hex =
    Line { $line }: “{ $text }” is not hex
    Each byte needs two digits from 0-9 and A-F.
advice-broken-telegram =
    The telegram in line { $line } is broken
    { $error } Copy it again, complete and unchanged.
advice-wrong-byte = Wrong { $what } at byte { $position }: expected { $expected }, found { $found }.
advice-wrong-length = Wrong length: its first bytes announce { $expected } bytes in all, but there are { $found }.
advice-head-insecure-page =
    This page is not secure, so the browser hides the head
    Open it over https://, or as http://localhost on this device.
advice-head-apple-tablet =
    An iPad or iPhone cannot read a meter
    No browser on it can reach a head. Here you can decode telegrams, show readings and import a backup. To read, use Chrome or Edge on a computer or an Android tablet.
advice-head-unsupported-browser =
    This browser cannot reach an optical head
    It has neither Web Serial nor WebUSB. Open this page in Chrome or Edge. The demo, the archive and decoding work here too.
advice-head-none-picked =
    No head was picked
    If it was not in the list, check its cable. A tablet needs an OTG adapter.
    On Windows and macOS, install the driver for the head's chip (FTDI, CP210x, CH340 or PL2303).
    On Linux, join the group “dialout” and log in again.
    On Ubuntu, brltty can take a CH340: remove it unless you need Braille. The Chromium snap needs “snap connect chromium:raw-usb”.
advice-head-blocked =
    The browser blocked access to the head
    Open this page in its own tab, and allow serial ports and USB devices in its site settings.
advice-head-unknown-chip =
    This head's chip is not known
    Its vendor uses an own USB id. Name the chip from the head's data sheet, then read again.
advice-port-busy =
    The port is busy and cannot be opened
    Close other programs and tabs that use the head, or plug it in again.
    On Linux, join the group “dialout” and log in again. The Chromium snap also needs “snap connect chromium:raw-usb”.
    On Windows, a CH340 with driver 3.8 may open only once each time it is plugged in. Driver 3.5 works.
advice-port-reopen-failed =
    The head could not be opened a second time
    Plug it in again and read. From now on the meter is woken without reopening the head.
    On Windows, a CH340 with driver 3.8 does this. Driver 3.5 works.
advice-port-out-of-reach =
    The Bluetooth head cannot be reached
    Switch it on, bring it closer, and close other apps that use it.
    To use another head, choose it under “Connection and options”.
advice-port-claimed =
    The system or another app has claimed the head
    On a tablet, close other apps that use it and plug it in again.
    On a computer, the system's driver holds it: choose it as a serial port instead.
advice-port-unplugged =
    The head was unplugged
    Plug it in and try again.
advice-port-unsupported =
    This USB device cannot be driven from the browser
    It is no serial adapter, or a CH340 too old for even parity. Choose another head, or use it as a serial port on a computer.
advice-port-faulty =
    The head does not respond to the browser
    Plug it in again. If you named its chip, check that choice under “Connection and options”.
plain-text-protocol = plain text
advice-failure-silence-wired =
    No meter answers
    Check the wiring and the level converter's power.
    Check the address, and try the other baud rates.
    On a Diehl meter, port 2 is dead while its radio is on. Use port 1 or the optical head.
advice-failure-garbled-wired =
    The answer is garbled
    Several meters may be answering at once: enter one address, or scan the bus.
    Check the baud rate and the wiring.
advice-failure-silence =
    The meter does not answer: nothing was received
    Centre the head on the meter's round window, and try it turned by half a turn.
    Press the meter's button, then read again.
    Test the head on the diagnosis page.
advice-failure-only-echo =
    The head works and hears its own echo, but the meter does not answer
    Centre the head flat on the window, and try it turned by half a turn.
    Press the meter's button, then read again.
    Under “Connection and options”, check that no other make is chosen.
advice-failure-garbled =
    Only garbled bytes were received
    Shade the head from lamps and daylight.
    Centre it, wipe the window, and hold it still.
    A meter of another make may use another baud rate.
advice-failure-asks-for-pause =
    The meter asks for a pause
    It is busy, or was read too often (E-5) and is saving its battery. Wait some minutes and try again.
advice-failure-no-values =
    The meter answered without values
    This does not count as a reading. The meter may have been read too often (E-5), which another fault on its display hides. Wait some minutes and try again.
advice-failure-memory-not-understood =
    The meter sends its memory in a form that Meterlens does not know
    Its replies are kept, so a later version may be able to show them. A trace from the diagnosis page helps us to get there.
advice-failure-lost-contact =
    The meter stopped answering
    Hold the head still, or check the cable, and try again. After many readings, wait some minutes.
advice-failure-inconsistent =
    The meter's answers did not agree with each other
    None is shown, since any could be wrong. Shade the head, hold it still, and try again.
advice-failure-meter-changed =
    Another meter answered
    Nothing was written to it. Put the head back on the meter shown here, or read the new one first.
advice-failure-several-answer =
    Several meters seem to answer
    Read this one by its meter number under “Connection and options”, or connect it alone. With a head, shade it.
advice-failure-no-memory-access =
    The meter does not send the memory that was asked for
    It may be another model, or keep its logs locked. A trace from the diagnosis page helps us to find out.
advice-failure-unsure-model =
    This needs a model that is certain
    Read the meter, compare with its type plate, and choose the model below the reading.
advice-failure-address-taken =
    Another meter already has this address or number
    Choose a free one; a bus scan shows which are in use.
advice-failure-device-clock =
    This device's date is outside 2000 to 2080
    Set its clock, or type the time.
advice-failure-not-acknowledged =
    The meter did not acknowledge the change, and still has the old value
    Hold the head still and try again. This model may not take the command.
advice-failure-fixed-line =
    This head cannot change to that make's baud rate
    Use a USB head.
advice-failure-no-log =
    This model's monthly log is out of reach
    Its present values were read and saved. The meter's display or the maker's software may show the months.
advice-failure-no-present-values =
    This meter has no live view
    It sends no present flow, power or temperatures. Its display shows them.
advice-failure-few-readouts =
    This meter allows only a few readings a day
    So it was read once. Watch its display instead.
advice-failure-other-make =
    Meterlens only reads this make
    It sets up Diehl and Hydrometer meters alone. Use the maker's software.
advice-failure-cancelled = Cancelled
advice-input-address = Enter a whole number from 0 to 250.
advice-input-eight-digits = Enter one to eight digits, and nothing else.
advice-input-counter = Enter the count as the display shows it, such as 12.345: at most eight digits, and no marks between thousands.
advice-input-figure = Enter a figure such as 45135 or 45.135, without a unit or marks between thousands.
advice-input-thousands = That mark could stand between thousands or before a fraction. Type 18500 for thousands, or 18.5 for a fraction; if the display has three places, add a zero.
advice-input-too-fine = This counter counts in steps of { $step }. Enter fewer places.
advice-input-no-such-date = This date is incomplete or does not exist. Enter another.
advice-input-year-out-of-range = Enter a year from 2000 to 2080.
advice-storage-full =
    Could not save: the storage is full
    Free some space on this device, or back up the archive and remove old entries.
advice-storage-from-later-release =
    The archive belongs to a newer version of Meterlens
    It is left untouched. Close all tabs of the app, and open it again while online.
advice-storage-unavailable =
    The archive is not available, so nothing can be saved
    Leave the private window, or allow site data for this page. Until then, download each reading.
advice-restore-too-large =
    The file is larger than 250 MB
    Nothing was changed. Check that it is a Meterlens backup.
advice-restore-not-a-backup =
    This is not a Meterlens backup
    Nothing was changed. Pick a file that “Back up” has made.
advice-restore-is-an-export =
    This is a download of readings, not a backup
    Nothing was changed. Open it on the decode page, or pick a file that “Back up” has made.
advice-restore-from-later-release =
    This backup is from a newer version of Meterlens
    Nothing was changed. Update the app first.
advice-restore-other-archive =
    Demo readings and real ones are kept apart
    Nothing was changed. Restore a demo backup in the demo, and a real one outside it.
advice-list-too-large =
    The list is larger than 5 MB
    Remove pictures and other sheets, or split it into several rounds.
advice-list-too-large-unpacked =
    The workbook is larger than 50 MB when unpacked
    Copy the list alone into a new workbook, or save it as CSV.
advice-list-too-many-cells =
    The table has more than 10,000 rows or 100 columns
    Split it into several rounds, and remove other large sheets and stray cells far outside it.
advice-list-protected =
    The workbook is protected by a password
    Save a copy without the password.
advice-list-damaged =
    This file cannot be read as a workbook
    It is damaged, or another kind of document. Open it in the spreadsheet program and save it as XLSX or CSV.
advice-workbooks-unavailable =
    The part for workbooks could not be loaded
    Reload the page while you are online. CSV works without it.
advice-list-no-meters =
    No meter numbers were found
    The file needs a column with numbers of up to 8 digits. Format it as text, so that the spreadsheet does not shorten them.
advice-frame-start-byte = start byte
advice-frame-length = length
advice-frame-checksum = checksum
advice-frame-stop = stop byte
advice-pasted-too-large =
    The input is larger than 5 MB
    Split it, or cut out the telegrams that you need.
advice-pasted-no-telegram =
    No telegram was found
    Paste a meter's bytes whole, such as 68 4B 4B 68 … 16 from a wire or 5E 44 A5 11 … from the radio.
flaw-radio-short = It is a radio telegram of meter { $meter } that lacks { $count } bytes.
flaw-radio-long = It is a radio telegram of meter { $meter } with { $count } bytes more than it announces. Some receivers add the signal level at the end: leave that off.
flaw-radio-crc = It is a radio telegram of meter { $meter } with a wrong CRC at byte { $position }.
flaw-radio-odd = It is a radio telegram of meter { $meter } with a character too few or too many.
flaw-kmp-crc = It is a KMP frame with a wrong CRC: expected { $expected }, found { $found }.
flaw-kmp-unfinished = It is a KMP frame that does not end in 0D.
flaw-check-character = It is a text readout with a wrong check character (hex): expected { $expected }, found { $found }. A digit may be lost.
flaw-readout-unfinished = It is a text readout that does not end in “!”.
flaw-readout-shape = It is a text readout, and this line is not code(value).
advice-key-malformed =
    This is not a key
    A key has 32 digits from 0-9 and A-F. Copy it again from your supplier's letter.
advice-key-wrong =
    The key is wrong
    Check it digit by digit, and that it is for this meter's number. Each meter may have its own.
advice-key-wrong-mac =
    The key fits, but the MAC is wrong
    The telegram was changed on its way, so no value is shown. Copy it again, or use another.
advice-key-incomplete =
    This telegram cannot be decrypted
    It lacks the meter's address, its message counter or some of its blocks. Use another.
advice-time-in-future = This time is in the future. Enter when the telegram was received.
advice-time-before-stored = The telegram holds a value of { $date }, so it was sent later than this. Enter when it was received.

## Decoding, and what bytes mean

decode-title = Decode telegrams
decode = Decode
paste-here = Paste hex bytes or a log, or drop files here
open-files = Open files
decode-hint = Wired and wireless M-Bus of any maker, Elvaco's LoRaWAN payloads, Kamstrup's KMP and Ultraheat readouts. As hex, decimal, base64, Python bytes or a binary file, up to 5 MB.
decoding = Decoding…
kmp-request = Request to a Kamstrup (KMP)
key-needed =
    This telegram is encrypted
    Type the meter's key. The meter's supplier or your utility has it. It is used here once, and is never saved or sent.
key-label = Key (32 hex digits)
decrypt = Decrypt
save-pasted = Save to the archive, for the bill check
time-from-clock = This time is the meter's own. Correct it if its clock was wrong. The values are saved in the clear.
time-unknown = The telegram does not say when it was sent. Unless it is from just now, enter its time. The values are saved in the clear.
time-of-telegram = When the meter sent it
save-with-time = Save with this time
pasted-saved = Saved in the archive for { $time }
more-errors = More errors follow. Mend these first.
which-telegram = Telegram ({ $count } found)
sent-to = Sent to
secondary-address = Secondary address (F matches all)
bytes-explained = The bytes, explained
bytes-by-arrow-keys = Bytes of the telegram; move with the arrow keys
legend-frame = Frame
legend-header = Header
legend-dif = Coding (DIF)
legend-vif = Meaning (VIF)
legend-scale = Scale
legend-register = Register and unit
legend-data = Value
legend-other = Other
byte-is = Byte { $position }, { $hex }: { $field }
character = The character { $character }
record-is = Record { $number }: { $name } = { $value }
bytes-follow = { $count } bytes from the control field to the last data byte
place = Storage { $storage }, tariff { $tariff }, subunit { $subunit }
in-steps-of = in steps of { $step }
primary = Primary address { $address }
integer = { $bits }-bit integer
bcd = { $digits } BCD digits
record-error = No value: the meter reports record error { $code }
every-year = Every year on { $day } { $month }
recurring = Recurring date ({ $rule })
encrypted =
    The data is encrypted (mode { $mode })
    Meterlens opens modes 5 and 7 on the decode page, with the meter's key. These are its raw bytes.
maker-cipher =
    The maker's own cipher (mode { $mode })
    Meterlens does not open it. Read the meter with an optical head instead. These are its raw bytes.
compact-frame =
    A compact frame
    It holds values without their meaning. The meter also sends a longer, full telegram from time to time: paste that one. These are its raw bytes.
encrypted-link =
    The data is encrypted (extended link layer)
    It cannot be read without the meter's key. These are its raw bytes.
maker-format =
    The maker's own format (CI { $ci })
    Only the maker's software can read it. These are its raw bytes.
unknown-format =
    Unknown format (CI { $ci })
    It is none of the replies that Meterlens knows. These are its raw bytes.
meter-says = Application error: { $error }
error-code = code { $code }
application-reset =
    Command: application reset { $code }
    It chooses the next replies: { $set }.
set-baud-rate = Command: switch to { $baud } baud
problem-meter-error = No value: the meter shows ERR
problem-invalid-digits = No value: invalid digits
problem-marked-invalid = No value: marked as invalid
problem-no-data = No value was sent
problem-substitute = No value: the meter has a fault
problem-date-unset = Date not set
problem-date-invalid = Invalid date
problem-date-format = Unknown date format
problem-unknown-unit = No value: unknown unit or scale
problem-compact-profile = A packed series of values
problem-too-many-extensions = No value: too many extension bytes
problem-truncated = No value: the telegram ends here
problem-unknown-structure = Unknown structure from here on
application-error-unspecified = unspecified
application-error-unimplemented-ci = the meter does not know this command
application-error-buffer-too-long = buffer too long
application-error-too-many-records = too many records
application-error-premature-end-of-record = a record ends too early
application-error-too-many-difes = more than ten DIFEs
application-error-too-many-vifes = more than ten VIFEs
application-error-busy = the meter is busy
application-error-too-many-readouts = read too often
reset-subcode-60 = Load management
reset-subcode-b0 = Manufacturing
reset-subcode-c0 = Development (memory)
reset-subcode-reserved = reserved
content-link-reset =
    Command: reset the link (SND_NKE)
    Sent to the selected meter, it deselects it.
content-request-data = Command: send your data (REQ_UD2)
content-request-alarm = Command: send any alarm (REQ_UD1)
content-select = Command: select by secondary address
content-write = Command: write to the meter
content-unknown = An unknown command
content-acknowledgement =
    Acknowledgement
    A frame has arrived. This does not say that it took effect.
content-data = Data
content-alarm = The meter reports an alarm
content-truncated-header = The telegram ends inside its header
field-acknowledgement = acknowledgement
field-start = start of the frame
field-length = length
field-control = control field
field-address = address
field-ci = kind of content (CI)
field-number = meter number
field-maker = maker
field-version = version
field-medium = medium
field-access-number = count of replies
field-status = status
field-signature = signature, which marks encryption
field-medium-and-unit = medium and unit
field-code = code
field-dif = how the value is coded (DIF)
field-dife = which register (DIFE)
field-vif = what is measured (VIF)
field-vife = more on what is measured (VIFE)
field-unit-text = unit as text
field-lvar = length and kind of the value
field-data = value
field-filler = filler
field-maker-marker = start of the maker's data; 1F announces another telegram
field-maker-data = maker's own data
field-undecoded = not decoded
field-checksum = checksum, the sum from the control field on
field-stop = end of the frame
field-crc = CRC, which proves the bytes before it
field-command = command
field-argument = what is asked for
field-escape = escape: the next byte is inverted
field-register = which register
field-unit = unit
field-exponent = sign and power of ten
field-log-header = which log, and which of its entries
field-speed = speed of what follows
field-bracket = bracket around a value
field-line-end = end of a line
field-check-character = check character, the XOR of all after the start
field-link-extension = extended link layer
field-authentication = message counter and MAC
field-format = format of the payload
control-08 = RSP_UD: a meter's reply
control-40 = SND_NKE: reset the link
control-43 = SND_UD: data for the meter
control-44 = SND_NR: sent unasked
control-4a = REQ_UD1: request for alarms
control-4b = REQ_UD2: request for data
bus-address-fd = The selected meter (FD)
bus-address-fe = Any meter, with an answer (FE)
bus-address-ff = All meters, without an answer (FF)
ci-50 = Application reset
ci-51 = Records to write
ci-52 = Selection
ci-70 = Application error
ci-72 = Records after a full header
ci-76 = Records after a full header, high byte first
ci-7a = Records after a short header
ci-78 = Records without a header
ci-73 = Fixed structure with two counters
ci-b7 = The maker's own format
kmp-registers = Registers
kmp-log = A log
data-field-float = 32-bit float
data-field-no-data = No data
data-field-variable-length = Variable length

## What records measure

unit-days = days
unit-months = months
unit-years = years
unit-volume-per-pulse = m³/pulse
unit-energy-per-pulse = kWh/pulse
function-instantaneous = plain value
function-maximum = maximum
function-minimum = minimum
function-error = during an error
quantity-energy = Energy
quantity-volume = Volume
quantity-mass = Mass
quantity-on-time = Time switched on
quantity-operating-time = Operating time
quantity-error-time = Time in error
quantity-power = Power
quantity-volume-flow = Flow rate
quantity-leak-flow = Leak flow
quantity-mass-flow = Mass flow
quantity-flow-temperature = Flow temperature
quantity-return-temperature = Return temperature
quantity-temperature-difference = Temperature difference
quantity-external-temperature = Temperature
quantity-temperature-limit = Cold/warm limit
quantity-pressure = Pressure
quantity-date = Date
quantity-date-time = Date and time
quantity-heat-cost-units = Heat cost units
quantity-averaging-duration = Averaging time
quantity-actuality-duration = Age of the value
quantity-fabrication-number = Serial number
quantity-identification = Meter number
quantity-bus-address = Primary address
quantity-plain-text = Value
quantity-maker-specific = Maker's own value
quantity-unknown = Unknown record
quantity-reactive-energy = Reactive energy
quantity-apparent-energy = Apparent energy
quantity-reactive-power = Reactive power
quantity-apparent-power = Apparent power
quantity-cumulative-maximum-power = Cumulated maximum power
quantity-coefficient-of-performance = Coefficient of performance
quantity-relative-humidity = Relative humidity
quantity-moisture = Moisture
quantity-phase-voltage-to-voltage = Phase angle U to U
quantity-phase-voltage-to-current = Phase angle U to I
quantity-frequency = Frequency
quantity-voltage = Voltage
quantity-current = Current
quantity-rating-factor = Rating factor
quantity-credit = Credit
quantity-debit = Debit
quantity-access-number = Access number
quantity-medium = Medium
quantity-manufacturer = Maker
quantity-parameter-set = Parameter set
quantity-model-version = Model or version
quantity-hardware-version = Hardware version
quantity-firmware-version = Firmware version
quantity-software-version = Software version
quantity-metering-point = Metering point
quantity-ownership-number = Ownership number
quantity-access-code = Access code
quantity-password = Password
quantity-security-key = Security key
quantity-error-flags = Error flags
quantity-error-mask = Error mask
quantity-digital-output = Digital output
quantity-digital-input = Digital input
quantity-tariff-gate = Gate
quantity-tariff-definition = Definition
quantity-baud-rate = Baud rate
quantity-response-delay = Response delay
quantity-retries = Retries
quantity-remote-control = Remote control or read pointer
quantity-first-storage = First storage number
quantity-last-storage = Last storage number
quantity-storage-block-size = Storage block size
quantity-tariff-descriptor = Tariff descriptor
quantity-storage-interval = Storage interval
quantity-operator-data = Operator's data
quantity-time-point-second = Second
quantity-time-since-readout = Time since last read
quantity-tariff-start = Start of tariff
quantity-tariff-duration = Time in tariff
quantity-tariff-period = Tariff period
quantity-dimensionless = Number without unit
quantity-data-container = Data container
quantity-transmission-period = Transmission period
quantity-reset-counter = Resets
quantity-cumulation-counter = Cumulations
quantity-control-signal = Control signal
quantity-day-of-week = Day of the week
quantity-week-number = Week
quantity-day-change = Change of day
quantity-parameter-activation = Parameter activation
quantity-supplier-information = Supplier's information
quantity-time-since-cumulation = Time since cumulation
quantity-battery-operating-time = Battery operating time
quantity-battery-change-date = Battery change date
quantity-battery-remaining = Battery life left
quantity-signal-level = Signal level
quantity-daylight-saving = Daylight saving rule
quantity-listening-window = Listening window
quantity-stop-counter = Stops
quantity-selected-application = Selected application
quantity-due-date = Due date as set (month-day)
quantity-monthly-day = Day of the monthly values
quantity-nominal-flow = Nominal flow
quantity-flow-time = Time with flow
quantity-volume-times-flow-temperature = Volume × flow temperature
quantity-volume-times-return-temperature = Volume × return temperature
quantity-logged-registers = Registers in the log
qualifier-average = mean
qualifier-or-average = or mean
qualifier-relative-deviation = relative deviation
qualifier-derived = derived unit
qualifier-per-input-pulse = per input pulse
qualifier-per-output-pulse = per output pulse
qualifier-second-channel = second channel
qualifier-uncorrected = uncorrected
qualifier-positive-only = forward only
qualifier-negative-only = backward only
qualifier-absolute = both directions
qualifier-import-minus-export = import minus export
qualifier-base-conditions = at base conditions
qualifier-obis-code = OBIS code
qualifier-lower-limit = lower limit
qualifier-upper-limit = upper limit
qualifier-below-lower-limit = below the limit
qualifier-above-upper-limit = above the limit
qualifier-count-of = how often
qualifier-duration-of = how long
qualifier-date-of-begin = begin
qualifier-date-of-end = end
qualifier-first = first time
qualifier-last = last time
qualifier-leakage = leak
qualifier-overflow = overflow
qualifier-correction-offset = correction offset
qualifier-future = future
qualifier-maker-specific = maker's variant
qualifier-phase-l1 = L1
qualifier-phase-l2 = L2
qualifier-phase-l3 = L3
qualifier-neutral = N
qualifier-quadrant1 = Q1
qualifier-quadrant2 = Q2
qualifier-quadrant3 = Q3
qualifier-quadrant4 = Q4
qualifier-to-meter = to the meter
qualifier-from-meter = from the meter
