## Listening with a stick

radio-title = Read by radio
radio-purpose = Receive the meters of a house from the staircase, with a USB radio stick.
listen = Listen
stop-listening = Stop listening
still-listening = The radio stick is listening
show-radio = Show
how-to-listen =
    Plug a radio stick for wireless M-Bus into this device. We recommend the IMST iU891A-XL.
    Press “Listen”. The first time, the browser shows a list of devices: choose the stick there.
    Pick your own meter by its number. Or import the office's list under “Rounds” first, and its meters are ticked off as you walk by.
stick-starting = Connecting to the stick…
listening-with = Listening in modes T1 and C1 with the { $stick }
listening-in-turn =
    Listening in modes T1 and C1 in turn with the { $stick }
    This stick's firmware hears only one mode at a time, so it switches about every two minutes. Allow twice as long, or update the stick to firmware 14 or later.
listening-only-t =
    Listening only in mode T1 with the { $stick }
    This stick's firmware has no mode C1, so it does not hear most meters from Kamstrup and Qundis. For those you need another firmware or another stick.
heard-count = Telegrams: { $telegrams } · Meters heard: { $meters }
damaged-count = Damaged telegrams: { $count }
which-device = Which device is plugged in?
which-device-explained = The browser cannot tell radio sticks and optical heads apart, because they use the same USB chips. Look at the label on the device, because an Amber stick may transmit requests that are meant for another device. Meterlens remembers your answer.
less-likely-sticks = These sticks usually have another USB chip:
it-is-a-head = It is an optical head
say-which-device = It is another type of stick
stick-unplugged =
    The radio stick was unplugged
    Plug it in again, and listening goes on by itself. All readings so far are saved. If nothing happens, the browser has forgotten the stick: choose it again below.
about-sticks = Which sticks work?
sticks-explained =
    We recommend the IMST iU891A-XL. The IMST iM871A, the Würth/Amber Metis (AMB8465) and a CUL or nanoCUL are supported too. So far, all four have only been tested in a simulation.
    Meterlens only receives. The stick transmits nothing, and its stored settings are not changed.
signal-strong = Strong, { $dbm } dBm
signal-fair = Fair, { $dbm } dBm
signal-weak = Weak, { $dbm } dBm
signal-strength = signal { $dbm } dBm
heard-at = heard at { $time }

## A round by radio

still-missing = Still missing
missing-count = { $count } missing
none-missing =
    No meter is missing
    Go to the round to download the list for the office.
missing-explained = Most meters send every few minutes, some only every 20 minutes or only during working hours. Move closer to a flat whose meters stay silent. Tap a meter to read it in another way or to give a reason.
done-stops = Done
to-the-round = Go to the round
not-heard-yet = Not heard
being-saved = Heard
no-radio-number = No radio number
radio-number = Radio number, if it differs
floor-basement = Basement
floor-ground = Ground floor
floor-numbered = Floor { $number }
floor-attic = Attic

## Own meters and those of others

other-meters = Other meters nearby
others-explained = These meters are not on the list. Their values are neither decoded nor saved. Read one only if it belongs to your job, for example because it has replaced a listed meter.
pick-own-explained = Find the number that is printed on your meter, and press “Read” beside it. The values of all other meters are your neighbours' business, and are neither decoded nor saved. Techem's meters send under another number than the printed one: ask your landlord for the radio number.
search-number = Search for a number
radio-module = radio module { $number }
read-this-meter = Read
own-meters = Your meters
own-not-heard =
    This meter has not been heard this time
    Listen close to it for a few minutes. Some meters send only every 20 minutes or only during working hours, and some have their radio switched off. Its earlier readings are in the archive.
own-in-archive = Show in the archive
not-my-meter = Stop reading this meter
add-own-meter = Add a meter by its number
add-own-explained = If you know your meter's number, enter it here. The meter is then read as soon as it is heard.
own-number = Number of your meter
add-meter = Add meter

## Why a meter has no reading

radio-not-decoded =
    Next telegram awaited
    Keep listening. Most meters send again within a few minutes.
radio-no-key =
    No key
    This meter encrypts its values. You can get its key from your utility, your landlord or the company that supplied the meter. Then enter it further down on this page.
radio-wrong-key =
    Wrong key
    Check the key character by character, and make sure that it belongs to this meter number.
radio-undecryptable =
    Cannot be decrypted
    The telegram fails its check or lacks a part. Keep listening for another one.
radio-cut =
    Telegram cut off
    Only the start of its telegram arrived intact. Move closer. If that does not help, the telegram is too long for this stick, which is common with a nanoCUL.
radio-unconfirmed =
    Being confirmed
    Its telegram may have been damaged, so a second one must confirm the values. Keep listening.
radio-compact =
    Full telegram awaited
    This meter sent only bare values. Only a full telegram says what they mean, which can take up to 15 minutes.
radio-closed-cipher =
    Maker's own cipher
    This meter is encrypted in a way that Meterlens does not open. Read it with an optical head or from its display.
radio-unknown-format =
    Unknown format
    This meter sends in a format that Meterlens cannot read. Read it with an optical head or from its display.
radio-no-counter =
    No reading sent
    Its telegram holds no meter reading that Meterlens can use. Keep listening, since some meters send several kinds of telegram, or read it from its display.

## Keys

keys = Keys
no-keys = No keys are loaded
key-count =
    { $count ->
        [one] Key for 1 meter
       *[other] Keys for { $count } meters
    }
general-key-count =
    { $count ->
        [one] 1 key for all meters
       *[other] { $count } keys for all meters
    }
keys-explained = Many meters encrypt their values. Open a table or a text file with meter numbers and keys, or a KEM file from Kamstrup. Keys never go into a backup, an export or a file for a colleague.
open-key-file = Open a key file
opening-key-file = Opening the file…
keys-added =
    { $count ->
        [0] No key could be taken from the file
        [one] 1 key was taken from the file
       *[other] { $count } keys were taken from the file
    }
flawed-keys =
    { $count ->
        [one] A key cannot be used. It is in row
       *[other] The keys of { $count } rows cannot be used. They are in rows
    } { $rows }. A key needs exactly 32 characters from 0-9 and A-F, and a meter number beside it. In a spreadsheet, its cell must be formatted as text.
kem-needs-password =
    This KEM file needs its password
    It is often your customer number with Kamstrup.
kem-password = Password of the KEM file
open-kem = Open with password
type-a-key = Type in a key
key-number = Meter number (leave it empty if the key is for all meters)
add-key = Use this key
keep-keys = Keep the keys on this device
keys-are-kept = The keys are stored unencrypted in this browser until you delete them.
keys-are-not-kept = The keys are forgotten when this page is closed or reloaded.
delete-keys = Delete all keys
keys-in-list =
    { $count ->
        [one] This file holds 1 radio key
       *[other] This file holds { $count } radio keys
    }
    The keys are used for listening, but are taken out of the list. They will not be in backups, in files for colleagues or in the list that goes back to the office.
these-are-no-keys = These are not keys: leave them in
list-had-keys =
    The office's file had radio keys
    Their cells are empty in this download, so the office should keep its original file.
list-holds-keys =
    The office's file seems to hold radio keys
    They are still in this download, in backups and in files for colleagues. Pass these on only to people who may have the keys.
list-keys-gone =
    The list's keys are not loaded
    Keys are not part of a round or of a hand-over. Open the office's file under “Keys” below, or ask the office for it.

## The demo

demo-house = Demo house
demo-house-explained = A simulated stick hears eight flats and some neighbours. Listen and pick a meter as its owner would, or walk the house as a technician with the office's list.
start-demo-round = Start a round of this house
use-demo-keys = Load the house's keys
demo-list-headings = Address;Floor;Flat;Meter number;Kind;Due-date value;Unit;Key
demo-building = Building

## What went wrong, and what to do

advice-may-be-stick =
    Is this the radio stick?
    This device has the same USB chip as your { $stick }, so nothing was sent to it. If it is the stick, plug in the optical head instead. If it is the head, say so below and try again.
advice-stick-browser =
    This browser cannot connect to a radio stick
    Open this page in Chrome or Edge, on a computer or an Android device. No browser on an iPhone or iPad can use a stick.
advice-stick-none-picked =
    No radio stick was chosen
    If the stick was not in the browser's list, plug it in again. A tablet needs a USB OTG adapter.
    On Windows and macOS, install the driver from the stick's maker.
    On Linux, add your user to the group “dialout” and log in again.
advice-stick-unknown-chip =
    Meterlens does not recognise the USB chip in this device
    Look the chip up in the stick's data sheet, choose it below, and press “Listen” again.
advice-stick-not-recognised =
    This device does not answer like the { $stick }
    Check which type of stick it is, and that you have chosen the right device. If both are right, unplug the stick, plug it in again and press “Listen”.
advice-stick-mode-refused =
    The { $stick } cannot be set to receive meters
    It answers, but does not accept the modes T1 and C1. Unplug it, plug it in again and press “Listen”. If that does not help, it needs a firmware for wireless M-Bus at 868 MHz.
advice-stick-busy =
    The radio stick is in use and cannot be opened
    Close any other programs, apps and tabs that use it, or unplug it and plug it in again.
    On Linux, add your user to the group “dialout” and log in again.
    On a computer, choose the stick as a serial port and not as a USB device.
advice-stick-unsupported =
    The browser cannot use this USB device
    Either it is not a radio stick, or its USB chip is too old. Choose another device, or use this one as a serial port on a computer.
advice-stick-faulty =
    The radio stick does not respond to the browser
    Unplug it, plug it in again and press “Listen”.
advice-radio-number =
    This is not a meter number
    A meter sends under a number of up to eight digits. If the printed number is longer, enter its last eight digits.
advice-keys-not-kept =
    The keys could not be kept on this device
    The browser's storage is full or blocked. The keys still work until this page is closed.
advice-no-keys-in-file =
    No keys were found in this file
    A key has 32 characters from 0-9 and A-F, and must stand beside or below its meter's number. If the file is a PDF or a ZIP archive, copy the numbers and keys into a text file or a spreadsheet.
advice-kem-password =
    The password is wrong
    Try your customer number with Kamstrup, or ask whoever made the file. Capital and small letters are different.
advice-kem-damaged =
    This KEM file is damaged or incomplete
    Download it again, and open it without changing it.
advice-key-file-encrypted =
    The keys in this file are encrypted with a transport key
    Meterlens cannot open this kind of file. Ask the supplier for a table with meter numbers and keys.
