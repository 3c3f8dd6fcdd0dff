//! Times the decoding of the telegrams in `MBUS_CORPUS`, against the m-bus-parser crate.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::hint::black_box;
    use std::time::{Duration, Instant};

    use m_bus_parser::WiredFrame;
    use m_bus_parser::mbus_data::MbusData;
    use meterlens::protocol::Telegram;

    /// Decodes the frame, the header and each record's value, unit and labels with m-bus-parser.
    /// Returns the number of records, or `None` if it fails.
    fn theirs(frame: &[u8]) -> Option<usize> {
        let parsed = black_box(MbusData::<WiredFrame>::try_from(frame).ok()?);
        let mut count = 0;
        for record in parsed.data_records? {
            let record = black_box(record.ok()?);
            // m-bus-parser computes units and labels only on request, but Meterlens always does.
            let header = &record.data_record_header.processed_data_record_header;
            if let Some(information) = &header.value_information {
                black_box((information.units().count(), information.labels().count()));
            }
            count += 1;
        }
        Some(count)
    }

    fn ours(frame: &[u8]) -> Option<usize> {
        let telegram = black_box(Telegram::parse(frame).ok()?);
        Some(telegram.records.len() + usize::from(telegram.maker_data.is_some()))
    }

    let Some(folder) = std::env::var_os("MBUS_CORPUS") else {
        println!("decode: skipped, since MBUS_CORPUS names no folder of .hex files");
        return Ok(());
    };
    let mut frames = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "hex") {
            let text = std::fs::read_to_string(path)?;
            let bytes = text.split_whitespace().map(|byte| u8::from_str_radix(byte, 16));
            frames.push(bytes.collect::<Result<Vec<_>, _>>()?);
        }
    }
    let all = frames.len();
    // Both must do the same work, so only the telegrams on whose record count they agree are timed.
    frames.retain(|frame| theirs(frame) == ours(frame));

    let pass = |decode: fn(&[u8]) -> Option<usize>| {
        let start = Instant::now();
        for _ in 0..20 {
            black_box(frames.iter().filter_map(|frame| decode(black_box(frame))).sum::<usize>());
        }
        start.elapsed() / 20
    };
    let (mut our_times, mut their_times): (Vec<Duration>, Vec<Duration>) =
        (0..301).map(|_| (pass(ours), pass(theirs))).unzip();
    our_times.sort();
    their_times.sort();
    let (our_time, their_time) = (our_times[150], their_times[150]);
    println!(
        "decode {} of {all} telegrams: {our_time:.1?}, m-bus-parser {their_time:.1?}, ratio {:.2} (at most 1)",
        frames.len(),
        our_time.div_duration_f64(their_time)
    );
    Ok(())
}
