#include "api/rate_limits.h"
#include "base/refused.h"
#include "billing/usage_report.h"
#include "runtime/metrics.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

using namespace std::chrono_literals;

/// The rules of the API that only a clock can show.
class LimitsTest : public QObject {
    Q_OBJECT

    static constexpr Instant noon = fromUnix(1'800'000'000);

    /// How many calls get through, and how long the next is told to wait.
    std::pair<int, qint64> burst(api::RateLimits& limits, const QString& userId, Instant at,
                                 api::RateLimits::Budget budget = api::RateLimits::Budget::StripeCalls)
    {
        App app;
        app.id = "shop";
        for (int passed = 0;; ++passed) {
            try {
                limits.spend(m_scratch->db(), budget, app, userId, at);
            } catch (const Refused& refused) {
                return {passed, refused.extras[u"retry_after"].toInteger()};
            }
        }
    }

    std::unique_ptr<Scratch> m_scratch;

private slots:
    void init() { m_scratch = std::make_unique<Scratch>(Scratch::Stock::Empty); }

    void anAppGetsABurstOfSixtyAndOneASecond()
    {
        api::RateLimits limits;
        QCOMPARE(burst(limits, {}, noon), std::pair(60, 1LL));
        QCOMPARE(burst(limits, {}, noon + 10s).first, 10);
        QCOMPARE(burst(limits, {}, noon + 1h).first, 60);
    }

    void oneUserGetsAThirdInAnyMinute()
    {
        api::RateLimits limits;
        QCOMPARE(burst(limits, "greedy", noon), std::pair(20, 60LL));
        QCOMPARE(burst(limits, {}, noon).first, 40);
        QCOMPARE(burst(limits, "greedy", noon + 59s), std::pair(0, 1LL));
        QCOMPARE(burst(limits, "greedy", noon + 60s).first, 20);
    }

    void readsAndUsageLeaveCheckoutsAlone()
    {
        api::RateLimits limits;
        QCOMPARE(burst(limits, "runaway", noon, api::RateLimits::Budget::Reads).first, 2000);
        QCOMPARE(burst(limits, {}, noon, api::RateLimits::Budget::Reads).first, 4000);
        QCOMPARE(burst(limits, {}, noon, api::RateLimits::Budget::Usage).first, 60);
        QCOMPARE(burst(limits, {}, noon).first, 60);
    }

    void anAlertLastsFiveMinutes()
    {
        Instant now = noon;
        Metrics metrics([&] { return now; });
        metrics.noteOutcome(Metrics::Source::Webhooks, true);
        now += 299s;
        VERIFY_CONTAINS(metrics.alertFor(Metrics::Source::Webhooks), "1 of 1");
        QCOMPARE(metrics.alertFor(Metrics::Source::StripeCalls), "");
        now += 1s;
        QCOMPARE(metrics.alertFor(Metrics::Source::Webhooks), "");
    }

    void usageIsSentAgainOnlyWhileStripeRemembersIt()
    {
        const UsageReport untried{.at = noon};
        QCOMPARE(untried.stateAt(noon + 35 * 24h), UsageState::Waiting);
        QCOMPARE(untried.stateAt(noon + 35 * 24h + 1s), UsageState::TooOld);
        const UsageReport tried{.at = noon, .unsureSince = noon + 1h};
        QCOMPARE(tried.stateAt(noon + 24h), UsageState::Waiting);
        QCOMPARE(tried.stateAt(noon + 25h), UsageState::OutcomeUnknown);
    }
};

const bool limitsAdded = addToSuite<LimitsTest>("limits");

} // namespace billhook::test

#include "limits_test.moc"
