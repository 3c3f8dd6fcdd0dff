//! Tests with the simulated Ultraheat.

use super::simulated::Ultraheat;
use crate::tests::*;

#[test]
fn an_ultraheat_is_followed_to_any_speed_and_read_again_only_in_doubt() {
    let readouts = |arrange: &dyn Fn(&Bench)| {
        let mut bench = Bench::expecting("uh50");
        arrange(&bench);
        let reading = bench.read().unwrap();
        let core = bench.core().clone();
        assert_true_to(core.household, &reading);
        core.readouts.len()
    };
    for speed in b'A'..=b'F' {
        assert_eq!(readouts(&|bench| bench.simulated::<Ultraheat>().speed = speed), 1);
    }
    assert_eq!(readouts(&|bench| bench.script(&[(0, ExchangeFault::Damage)])), 2);
    assert_eq!(readouts(&|bench| bench.simulated::<Ultraheat>().digits = 8), 2);

    let mut bench = Bench::expecting("uh50");
    bench.simulated::<Ultraheat>().error = "1&2";
    assert_eq!(bench.read().unwrap().status_code().unwrap(), "info 1 2");
    bench.script(&[0, 1, 2].map(|frame| (frame, ExchangeFault::Damage)));
    assert_eq!(bench.read(), Err(Failure::Garbled));
}
