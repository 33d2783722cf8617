crate::value::keywords! {
    /// The steps that an answer can have.
    StepId {
        SizeOfDistribution = "size_of_distribution";
        AfterPayableDate = "after_payable_date";
        FromRecordDate = "from_record_date";
        DayPassedOver = "day_passed_over";
        BankHoliday = "bank_holiday";
        ExDate = "ex_date";
    }
}
