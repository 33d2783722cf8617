//! Every document that is cited.

use super::Filing;

macro_rules! federal_register {
    ($volume:literal, $page:literal) => {
        concat!("https://www.govinfo.gov/link/fr/", $volume, "/", $page)
    };
}

pub const NASDAQ_2013_068: Filing =
    Filing { file: "SR-NASDAQ-2013-068", release: "34-69454", url: federal_register!(78, 25506) };
pub const NASDAQ_2013_077: Filing = Filing {
    file: "SR-NASDAQ-2013-077",
    release: "34-69611",
    url: "https://www.sec.gov/rules-regulations/self-regulatory-organization-rulemaking/sr-nasdaq-2013-077",
};
pub const NASDAQ_2013_090: Filing =
    Filing { file: "SR-NASDAQ-2013-090", release: "34-69880", url: federal_register!(78, 40223) };
pub const NASDAQ_2013_096: Filing =
    Filing { file: "SR-NASDAQ-2013-096", release: "34-70113", url: federal_register!(78, 48746) };
pub const NASDAQ_2014_126: Filing =
    Filing { file: "SR-NASDAQ-2014-126", release: "80 FR 916", url: federal_register!(80, 916) };
pub const NASDAQ_2019_035: Filing =
    Filing { file: "SR-NASDAQ-2019-035", release: "34-85806", url: federal_register!(84, 21384) };
pub const NASDAQ_2025_105: Filing =
    Filing { file: "SR-NASDAQ-2025-105", release: "34-104442", url: "https://www.federalregister.gov/d/2025-23667" };
pub const NASDAQ_PEG_APPROVAL: Filing =
    Filing { file: "Nasdaq Rule 4751(f)(15)", release: "77 FR 47472", url: federal_register!(77, 47472) };
pub const NASDAQ_EQUITY_2: Filing = Filing { file: "Nasdaq Equity 2", ..NASDAQ_EQUITY_4 };
pub const NASDAQ_EQUITY_4: Filing = Filing {
    file: "Nasdaq Equity 4",
    release: "the rulebook",
    url: "https://listingcenter.nasdaq.com/rulebook/nasdaq/rules",
};
pub const PHLX_2013_56: Filing =
    Filing { file: "SR-Phlx-2013-56", release: "34-69632", url: federal_register!(78, 32501) };
pub const PHLX_2013_77: Filing =
    Filing { file: "SR-Phlx-2013-77", release: "34-70110", url: federal_register!(78, 48736) };
pub const PHLX_STOCK_DIVIDENDS: Filing =
    Filing { file: "PSX's filing of January 2015", release: "80 FR 1544", url: federal_register!(80, 1544) };
pub const PHLX_2025_73: Filing =
    Filing { file: "SR-PHLX-2025-73", release: "34-104431", url: "https://www.federalregister.gov/d/2025-23525" };
pub const FINRA_5330: Filing = Filing {
    file: "FINRA Rule 5330",
    release: "Regulatory Notice 10-10",
    url: "https://www.finra.org/rules-guidance/rulebooks/finra-rules/5330",
};
pub const FINRA_11140: Filing = Filing {
    file: "FINRA Rule 11140",
    release: "Uniform Practice Code",
    url: "https://www.finra.org/rules-guidance/rulebooks/finra-rules/11140",
};
