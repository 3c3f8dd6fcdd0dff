"""Clients that others wrote read our simulated meters, and must get what our decoder gets.

Our simulators and our master could share a mistake. Run through `scripts/test judges`.
"""

import json
import os
import queue
import subprocess
import threading
import time
import unittest
from decimal import Decimal
from typing import Any, Self
from unittest import mock

from pykmp import client, codec, messages
from ultraheat_api.service import HeatMeterService
from ultraheat_api.ultraheat_reader import UltraheatReader

PATIENCE_SECONDS = 5


class FarEnd:
    """A simulated meter behind a serial port; far_end/main.rs has its commands."""

    def __init__(self, model: str) -> None:
        self.process = subprocess.Popen(
            [os.environ["METERLENS_FAR_END"], "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )
        self.unread: queue.Queue[int] = queue.Queue()
        self.received = bytearray()
        self.listener = threading.Thread(target=self.listen)
        self.listener.start()
        self.tell(f"meter {model}")

    def listen(self) -> None:
        for line in self.process.stdout or []:
            if line.startswith("rx "):
                for byte in bytes.fromhex(line[3:]):
                    self.unread.put(byte)

    def tell(self, command: str) -> None:
        print(command, file=self.process.stdin, flush=True)

    def send(self, data: bytes) -> None:
        self.tell(f"tx {data.hex()} {int(time.time() * 1000)}")

    def next_byte(self) -> int:
        self.received.append(self.unread.get(timeout=PATIENCE_SECONDS))
        return self.received[-1]

    def our_records(self) -> list[dict[str, Any]]:
        """What our decoder makes of all that the meter has sent."""
        command = [os.environ["METERLENS_DECODE"], "-"]
        output = subprocess.run(command, input=self.received.hex(" "), capture_output=True, text=True, check=True)
        [reading] = json.loads(output.stdout)["readings"]
        if reading.get("unchecked"):
            raise ValueError("the check character is missing")
        return reading["records"]

    def close(self) -> None:
        self.process.kill()
        self.listener.join()
        self.process.communicate()


class KamstrupLine(client.ClientCommunicator):
    def __init__(self, meter: FarEnd) -> None:
        self.meter = meter
        meter.tell("line 1200 N2")

    def write(self, data: codec.PhysicalBytes) -> None:
        self.meter.send(data)

    def read(self, *, num_bytes: int | None = None) -> codec.PhysicalBytes:
        frame = bytearray()
        while len(frame) != num_bytes and not frame.endswith(b"\r"):
            frame.append(self.meter.next_byte())
        # PyKMP leaves the zero with which a meter may wake to its caller.
        return codec.PhysicalBytes(bytes(frame).lstrip(b"\0"))


class SevenBitPort:
    """What ultraheat-api uses of a serial port. 7E2 is 8N2 with the parity in the top bit."""

    def __init__(self, meter: FarEnd, baudrate: int) -> None:
        self.meter = meter
        self.baudrate = baudrate

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        # The client stops at the "!", before ETX and the check character.
        self.meter.next_byte()
        self.meter.next_byte()

    @property
    def baudrate(self) -> int:
        return self.baud

    @baudrate.setter
    def baudrate(self, baud: int) -> None:
        self.baud = baud
        self.meter.tell(f"line {baud} N2")

    def write(self, data: bytes) -> None:
        self.meter.send(bytes(byte | (byte.bit_count() & 1) << 7 for byte in data))

    def readline(self) -> bytes:
        line = bytearray()
        while not line.endswith(b"\n"):
            byte = self.meter.next_byte()
            if byte.bit_count() & 1:
                raise ValueError(f"wrong parity in {byte:02X}")
            line.append(byte & 0x7F)
        return bytes(line)

    def num_unread_bytes(self) -> int:
        return self.meter.unread.qsize()


class Judges(unittest.TestCase):
    def start(self, model: str) -> FarEnd:
        meter = FarEnd(model)
        self.addCleanup(meter.close)
        return meter

    def test_pykmp_reads_both_multicals(self) -> None:
        for model, number in [("multical603", "63345678"), ("multical602", "64345678")]:
            meter = self.start(model)
            line = KamstrupLine(meter)
            self.assertEqual(line.send_request(message=messages.GetSerialRequest()).serial, number)
            self.assertRegex(line.send_request(message=messages.GetTypeRequest()).software_revision, r"^[A-Z]\d+$")
            ids = [60, 68, 80, 86, 87, 89, 1004]
            registers = line.send_request(message=messages.GetRegisterRequest(registers=ids)).registers
            theirs = {str(key): codec.FloatCodec.decode(register.value) for key, register in registers.items()}
            ours = {record["code"]: Decimal(record["value"]) for record in meter.our_records() if "code" in record}
            self.assertEqual(list(theirs), [str(key) for key in ids])
            self.assertEqual(ours, theirs)
            self.assertGreater(theirs["60"], 0)

    def test_ultraheat_api_reads_the_uh50(self) -> None:
        meter = self.start("uh50")
        with mock.patch("serialx.serial_for_url", lambda _, baudrate, **__: SevenBitPort(meter, baudrate)):
            theirs = HeatMeterService(UltraheatReader("simulated")).read()
        ours = {(record.get("code"), record["quantity"]): record["value"] for record in meter.our_records()}
        self.assertEqual((theirs.model, theirs.device_number), ("LUGCUH50", "62345678"))
        self.assertEqual(ours["9.36", "date_time"], theirs.meter_date_time.isoformat())
        for key, value in {
            ("6.8", "energy"): theirs.heat_usage_gj or theirs.heat_usage_mwh,
            ("6.8*01", "energy"): theirs.heat_previous_year_gj or theirs.heat_previous_year_mwh,
            ("6.26", "volume"): theirs.volume_usage_m3,
            ("6.26*01", "volume"): theirs.volume_previous_year_m3,
            ("6.6", "power"): theirs.power_max_kw,
            ("6.33", "volume_flow"): theirs.flowrate_max_m3ph,
            ("9.4", "flow_temperature"): theirs.flow_temperature_max_c,
            ("9.4", "return_temperature"): theirs.return_temperature_max_c,
            ("6.31", "operating_time"): theirs.operating_hours,
        }.items():
            self.assertEqual(float(ours[key]), value, key)
            self.assertGreater(value, 0, key)
