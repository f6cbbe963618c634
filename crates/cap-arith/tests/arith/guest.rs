//! The libraries as guests of another program: cancellation, progress and refused memory.

use std::ops::ControlFlow;

use cap_arith::{Error, ErrorKind, Monitor, Real, Reason, Result, Task, checkpoint, memory};

#[test]
fn only_the_outermost_task_is_reported() {
    let monitor = Monitor::new();
    let seen = monitor.watch(|| -> Result<_> {
        let outer = Task::start("rows", Some(10));
        outer.advance(3)?;
        Task::start("cells", None).advance(100)?;
        std::thread::scope(|scope| scope.spawn(|| outer.advance(1)).join().unwrap())?;
        Ok(monitor.progress().unwrap())
    });
    let seen = seen.unwrap();
    assert_eq!((seen.task(), seen.done(), seen.total()), ("rows", 4, Some(10)));
    assert_eq!(monitor.progress(), None);
}

#[test]
fn cancellation_reaches_shared_work_and_ends_with_the_watch() {
    let monitor = Monitor::with_observer(|_| ControlFlow::Break(()));
    let mut inner = None;
    let result = monitor.watch(|| -> Result<bool> {
        let task = Task::start("rows", None);
        inner = std::thread::scope(|scope| scope.spawn(|| task.share(checkpoint)).join().ok());
        Ok(true)
    });
    assert_eq!(inner, Some(Err(Error::Cancelled)));
    assert_eq!(result, Err(Error::Cancelled));
    assert_eq!(checkpoint(), Ok(()));
}

#[test]
fn a_refused_allocation_is_a_limit() {
    let errors = [
        memory::zeros::<f64>(1 << 58).unwrap_err(),
        memory::filled(0u8, usize::MAX).unwrap_err(),
        memory::reserve(&mut vec![1u32], usize::MAX).unwrap_err(),
    ];
    assert!(errors.iter().all(|error| error.kind() == ErrorKind::LimitReached));
}

#[test]
fn a_reason_is_seen_through_the_parser() {
    let error = "1 + ln(-2)".parse::<Real>().unwrap_err();
    assert!(matches!(error.reason(), Reason::Invalid { value: "-2", .. }));
    assert_eq!("1 +".parse::<Real>().unwrap_err().reason(), Reason::OtherBadInput);
}
