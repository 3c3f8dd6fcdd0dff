## The bill, and how the heating runs

check-bill = Check my bill
bill-intro = Your bill rests on two readings of your meter. Type in what its display shows, or read it with an optical head, and then compare the bill with it. If you have a telegram (a data message sent by your meter), you can also paste it under “Tools”, “Decode”.
last-year-missing =
    Last year's value has not been read yet
    The meter stores its reading once a year, on the due date, and last year's value is needed too. Hold the optical head on the meter and read it once more.
last-year-pasted =
    Only one due date is known
    The due date is the day on which the meter stores its reading for the yearly bill. To check a whole year, also paste and save a telegram that was sent before that day. Until then you can check the end value on your bill: choose “start and end values” below.
last-year-not-kept =
    Only one due date is known
    The due date is the day on which the meter stores its reading for the yearly bill, and this meter only sends the latest one. Read it again after the next due date to check a whole year. Until then you can check the end value on your bill: choose “start and end values” below.
months-missing =
    The meter's monthly values have not been read yet
    They go back two years and can make this check more exact. Hold the optical head on the meter and press “Read history”.
days-missing =
    The meter's daily values can make this check exact
    This model stores its reading every night, usually for the last 15 months. Hold the optical head on the meter and press “Read history”. That takes about a minute and a half.
consumption-in = Consumption, { $period }
consumption-unknown = The consumption for { $period } is not known
estimate = Estimate
about = about { $amount }
at-least = at least { $amount }
proven-range = The meter's values show that the true consumption is between { $least } and { $most }.
estimated-between = estimated from { $before } and { $after }, allowing for the season
counter-at-start = Meter reading at the start of { $date }
counter-at-end = Meter reading at the end of { $date }
obstacle-no-values = There is no reading with a date for this meter.
obstacle-start = The oldest known meter reading is from { $date }, which is after the start of the period.
obstacle-end = The newest known meter reading is from { $date }, which is before the end of the period. Read the meter or type in a later reading, or choose an earlier last day.
obstacle-unconfirmed = The only values that cover this period are unconfirmed. Either the meter's history could not be checked, or its clock was more than a month off when it stored them.
obstacle-conflict = There are two different values for { $date }. If one was typed in, correct it.
obstacle-fell = The meter reading went down between { $from } and { $until }. A typed value may be wrong, the meter may have been reset, or its clock may have been changed. Correct the value, or check the periods before and after that separately.
other-period = Another period
first-day = First day
last-day = Last day
back-to-billing-year = Last billing year
your-bill = What does your bill say?
assumed-period = The check is for { $period }. If your bill covers other days, enter them under “Another period” above.
outdated-bill =
    You have entered a bill for { $period }
    The page has moved on from that period. Any figure that you enter now replaces that bill.
show-outdated-bill = Show that bill
bill-gives = The bill gives
bill-gives-consumption = the consumption
bill-gives-counters = start and end values
billed-consumption = Consumption on the bill
billed-start = Start value
billed-end = End value
price = Price per unit (optional)
price-example = e.g. 0.12 €/kWh
bill-agrees = The bill agrees with the meter
bill-within = The two differ by no more than { $step }, the smallest step that the meter counts.
bill-agrees-rounded = The bill agrees with the meter, apart from rounding
bill-rounded-to = The bill only gives its figure in steps of { $step }.
bill-possible = The bill may be right, but the meter cannot confirm it
bill-cannot-tell = The bill cannot be fully checked against the meter
bill-higher = The bill is { $amount } higher than what the meter counted
bill-lower = The bill is { $amount } lower than what the meter counted
bill-against-meter = The bill says { $bill }, and the meter counted { $used }.
bill-against-range = The bill says { $bill }, and the meter counted between { $least } and { $most }.
slip-unit = The figure would match the meter if it were in { $unit }. Check the unit you chose here and the unit on the bill.
slip-too-large = The figure is { $factor } times too large. Check the position of the decimal point, both in what you typed and on the bill.
slip-too-small = The figure is { $factor } times too small. Check the position of the decimal point, both in what you typed and on the bill.
bill-other-counters = The bill's start or end value does not match this meter
bills-start = The bill's start value of { $bill }
bills-end = The bill's end value of { $bill }
counter-agrees = { $value } matches the meter reading.
bill-clock-off = The meter's clock is off by { $span }, so the meter stores its readings that much too early or too late.
faults-in-period = During this period the meter reported: { $faults }.
events-in-period = Faults and events in this period
no-events-in-period = The meter did not log any faults or events in this period.
events-of-period-unknown = No complete event log has been read for this period, so there may have been faults that are not shown here.
events-need-history = To get the event log, open “History” and press “Read history”.
fault-at-reading = { $fault }, reported when the meter was read on { $time }
how-heating-runs = How well your heating is running
cooling-good = Your heating makes good use of the heat in the water
cooling-poor = Your heating sends the water back too warm
cooling-sentence = On average, the water came back about { $kelvin } cooler than it went in ({ $period }). The target is { $target } or more. A difference of 1 K (kelvin) is the same as 1 °C.
cooling-in = Average cooling of the heating water, estimated from energy and volume: { $kelvin } ({ $period })
cooling-cost = At a surcharge of { $rate } % per kelvin, missing the target by { $kelvin } would cost you { $percent } % more. That is like using another { $energy }.
cooling-advice = Use all your radiators at a moderate setting rather than a few very hot ones. Have the hot-water valve and any bypass valve checked.
cooling-unknown = Meterlens cannot work out how much your heating cools the water. That takes at least two confirmed readings of energy and volume within the period.
cooling-target = Your utility's target (K)
cooling-rate = Its rate (% of the energy price per K)
cooling-by-month = Cooling by month
month = Month
below-target = below target
months-need-history = To see each month, open “History” and press “Read history”.
no-hints = The flow rate, temperatures and power that the meter shows are consistent with each other.
no-hints-odd = At the last reading, the flow rate, temperatures and power were not consistent with each other. That can happen briefly. Read the meter twice more while the heating is running steadily.
no-hints-fault = The flow rate, temperatures and power were not compared, because the meter reported a fault at the last reading.
no-hints-no-flow = The last reading was not suitable for comparing flow rate, temperatures and power. Read the meter again while the heating is running.
hints-explained = Some utilities set a target for how much your heating must cool the water, and add a surcharge (the rate) for each kelvin that you fall short. Your contract or price list gives both. Everything in this section is worked out from the meter's own values, so it does not replace an official test of the meter.
hint-power =
    The power does not match the flow rate and temperatures
    The meter shows { $shown }, but its flow rate and temperatures work out to { $computed }. Read it again after ten minutes of steady heating. If the difference remains, ask your supplier to check the meter.
hint-return-warmer =
    The water comes back warmer than it goes in
    The meter measures { $flow } in the flow pipe and { $back } in the return pipe. If this continues while the heating is on, have someone check whether the two sensors are swapped.
hint-flow-without-heat =
    Warm water is flowing without giving off heat
    The water flows at { $flow } and comes back only { $kelvin } cooler. Have someone check whether a valve is stuck or a bypass is open.
hint-water-without-heat =
    Water flowed in winter, but no heat was counted
    In { $month } the meter counted { $volume } of water and no energy. If your heating was on then, have the temperature sensors checked.
hint-stood-still =
    The meter counted no heat in winter
    Its reading did not change in { $months }. If your heating was on then, tell your supplier: the meter may have stopped working.
period-and-bill = Change period or bill
status-then = Status when read
report-footer = Made with Meterlens. The figures from the bill were entered by the user.
report-footer-pasted = Values marked as pasted come from telegrams (data messages from the meter) that the user pasted and dated.
whole-months-only = The figures above cover { $period }. The remaining days are included in the total, but are not listed separately.
advice-bill-days = Choose a first and a last day under “Another period”. The first day must not be later than the last.
advice-bill-figure = Enter the number as it is printed on the bill, for example 13746 or 13.746.
advice-bill-end-below-start = The end value is lower than the start value. If the bill lists two meters, tick “The meter was replaced in this period”. Otherwise check both values.
advice-bill-price = This is not understood as a price. Write it like 0.12 €/kWh, 12p per kWh or 4.10 € per m³, in a unit that fits the meter.
advice-cooling-figure = Enter the target and the rate as numbers without units, for example 30 and 1.5.

## The bill's form
tab-bill = Bill
doubt-a-bill = Do you doubt your heating or water bill?
doubt-a-bill-explained = You need no equipment. Type in what the meter's display shows, compare it with the bill, and get a report for your landlord or utility.
billed-old-final = Old meter's final value
billed-new-first = New meter's first value
meter-was-replaced = The meter was replaced in this period
exchange-explained = Type all four values as the bill prints them. The start value is the old meter's, and the meter on this page is the new one. If you have a record of the exchange, type the old meter's reading in too, and choose that meter here.
day-of-exchange = Day of the exchange (optional)
replaced-meter = The old meter
old-meter-not-here = I have no readings of it
price-example-water = e.g. 4.10 €/m³
price-per = { $money } per { $unit }
understood-as = Understood as { $figure }
understood-with-decimals = Understood as { $figure }, with three decimal places
not-understood = This is not understood as a figure.
quoted = “{ $words }”
advice-old-meter-backwards = The old meter's final value is lower than the start value. Check both.
advice-new-meter-backwards = The end value is lower than the new meter's first value. Check both.
advice-exchange-outside-period = The day of the exchange is not within the period. Correct it, or change the period under “Another period”.
bill-of-allocator =
    A heat cost allocator's units are compared directly
    It starts again at zero on each due date, so its due-date value is the year's units. Compare that with the reading on your bill, before the bill multiplies it by the radiator's factor.

## The verdict on a bill
bill-probably-higher = The bill is probably too high, by { $amount }
bill-probably-lower = The bill is probably too low, by { $amount }
bill-unlikely-counters = The bill's start or end value is probably wrong
bill-agrees-in-part = Part of the bill agrees with the meter, and the rest cannot be checked
bill-in-part = The bill says { $bill }. The meter's values cannot confirm { $figures }, so the bill's own figure is used there.
bill-against-most = The bill says { $bill }, and the meter counted at most { $most } in this period.
bill-against-least = The bill says { $bill }, and the meter counted at least { $least } in this period.
bill-against-nothing = The bill says { $bill }, and no known meter reading covers this period.
bill-against-estimate =
    The meter's values suggest about { $likely }, and the bill is { $off } { $side ->
        [above] above
       *[below] below
    } that. This is an estimate and not proof, because the period does not begin and end on days with a meter reading.
bill-above-total = That is more than this meter had counted in all. It can only be right if the meter was replaced in this period, or has passed its highest figure and started again at zero.
bills-old-final = The old meter's final value on the bill, { $bill },
bills-new-first = The new meter's first value on the bill, { $bill },
counter-off =
    { $value } is { $amount } { $side ->
        [above] higher
       *[below] lower
    } than the meter reading.
counter-off-estimate =
    { $value } is { $amount } { $side ->
        [above] higher
       *[below] lower
    } than the estimate for that day.
counter-unknown = { $value } cannot be checked, because no meter reading is known for that day.
bill-lacks = To check the consumption too, copy { $figures } from the bill.
bill-lacks-exchange-day = To check the old meter's final value too, enter the day of the exchange.
bill-consumption-derived = The bill's consumption is worked out here from its meter readings. Make sure that it charges for that amount.
bill-typed-day = A typed reading stands for its whole day, so a difference of up to one day's use may be no mistake.
money-difference =
    At { $price }, the difference comes to { $money }. { $proof ->
        [estimate] If the estimate is right, the
       *[proven] The
    } bill { $side ->
        [above] overcharges by this amount, so a correction would be in the customer's favour.
       *[below] undercharges by this amount, so a correction would be in the supplier's favour.
    }
surcharge-at-price = At { $price }, that surcharge comes to { $money }.
bill-beside-meter = The bill beside the meter
difference = Difference
estimated = estimated
at-the-least = at least
estimated-evenly = estimated from { $before } and { $after }, with the same use on every day
nearby-period =
    Does the bill mean { $period }?
    The meter has stored values for that period, and bills often print it with a first or last day that is a little different.
check-nearby-period = Check { $period }
type-missing-day =
    The meter reading of { $date } would make this check more exact
    You may find it in a handover record, as the end value on an earlier bill, or among the stored values on the meter's display.

## The report on a bill
sender-explained = These details are printed at the top of the report. They stay on this device.
sender-name = Your name
sender-address = Your address
bill-number = Bill number
letter-subject = Check of the bill for { $period }
letter-subject-numbered = Check of bill no. { $number } for { $period }
letter-old-meter = It has replaced: { $meter }
origin-of-values = Where the meter's values come from
faults-explained = What these faults mean for the bill
effect-stops-counting = While this lasts, the meter lacks a measurement that it needs, and usually counts too little or nothing.
effect-leak = Water that escapes may be counted as consumption. This is no fault of the meter.
effect-verification = The meter may still count correctly, but its values may no longer be allowed for billing.
effect-none = This does not by itself change what the meter counts.
effect-unknown = This may have affected what the meter counted. The company that supplied the meter can say whether it did.
closing-correct = Please correct the bill to match the meter, or explain the difference in writing.
closing-lower = The bill charges for less than the meter's values show. This report is for your information.
closing-unlikely = The bill does not fit the meter's values well. Please check it, and send me the dated meter readings that it rests on.
closing-agrees = The meter confirms the figures in the table above, so they need no correction.
closing-open = The meter's values do not settle the whole bill. Please send me the dated meter readings that it rests on.
report-footer-typed = Values marked as typed in were copied by the user from the meter's display or from a record.

## Typing a reading
type-reading = Type in a reading
correct-reading = Edit
correct-title = Edit a typed reading
type-intro = Copy what the meter shows. Only its number and one value are needed, but the two due-date values are what settles a yearly bill.
unit-on-display = Unit on the display
filed-under = Filed under the eight digits { $number }
typed-present = The reading
typed-present-explained = Press the meter's button once if its display is blank. For a handover record or a photo, enter the day on which that was made.
day-of-reading = Day of the reading
typed-counter = Meter reading on that day
typed-volume = Volume in m³ (optional)
stored-values = Values that the meter has stored
stored-values-explained = Once a year, on its due date, the meter stores the reading that the bill rests on. If the display does not show the year before, take the end value from the previous bill.
last-due-date = Last due date
on-last-due-date = Reading on the last due date
due-date-before = Due date before that
on-due-date-before = Reading on the due date before
month-day = Date of monthly value { $number }
on-month-day = Reading of monthly value { $number }
add-month = Add a monthly value
save-and-check = Save and check the bill
typed-is-marked = The values are marked as typed wherever they appear, and you can correct them later.
typed-in = typed in
values-typed =
    These values were typed in
    They were not read from the meter, and do not show whether it has a fault.
origin-typed-due-date = typed in as the value of the due date
origin-typed-month = typed in as a monthly value
origin-typed-reading = typed in as the reading of { $date }
advice-typed-number = Enter the meter's number. It is printed on the meter, and usually on the bill too.
advice-typed-day = Enter the day of the reading. It must not be in the future.
advice-typed-no-value = Enter at least one meter reading.
advice-typed-figure = “{ $figure }” is not a meter reading in the chosen unit. Enter only the digits and the decimal mark that the display shows.
advice-typed-stored-day = The stored value { $figure } needs a date that is before the day of the reading.
advice-typed-order = The values of { $earlier } and { $later } do not fit together, because a meter only counts upwards. Check both dates and the decimal marks. One of the two may be a value that was saved earlier.
find-on-display = How to find these values on the display
display-diehl =
    Diehl or Hydrometer SHARKY and SCYLAR, Danfoss Infocal
    Hold the button until the display changes to loop 2. Short presses then show the due date and its value, marked “Accd 1” or “Accd 1A”, and later those of the year before, marked “Accd 1L”.
display-kamstrup =
    Kamstrup MULTICAL 402, 403 and 603
    While the energy is shown, press the second button. It steps through the stored values, each with its date: first the years, then the months. The supplier may have hidden them.
display-sensus =
    Sensus PolluStat
    Press the button briefly until a date and a reading take turns. That is the last due date with its value.
display-zenner =
    Zenner multidata
    Hold the button until level 2 appears. Short presses then show the energy on the due date, and that date.
display-other =
    Other meters
    Press the button briefly several times, and look for a date such as 31.12. with a reading before or after it. If none appears, hold the button for a few seconds to reach the next set of values. A water meter with rollers stores nothing.

## Home Assistant
home-assistant-explained = A new file starts its sum at 0. If you have imported a file for this meter before, choose the last one under “Continue an earlier file”. Otherwise the import may erase consumption in Home Assistant. Values from before that file's first row are left out.
continue-export = Continue an earlier file
advice-not-statistics =
    This is not a statistics file for Home Assistant
    Choose the file that you imported last. Its name ends in “home-assistant.csv”.
advice-statistics-other-meter =
    This file is for another meter
    It has no row for { $id }. Choose this meter's file, or start a new one.
advice-statistics-line =
    Line { $line } of this file is not understood
    Choose the file as it was downloaded, without changes from a spreadsheet.
advice-statistics-lower =
    The meter now shows less than this file says for an earlier time
    It may have been reset, or a typed value may be wrong. Correct that value, or delete the statistic in Home Assistant and start a new file.
