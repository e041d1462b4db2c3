#include "tests/engine/history.h"
#include "tests/support/quill.h"

// Lifetime plans and packs, and what takes them away again.
namespace billhook::test {
namespace {

/// A one-time checkout with its charge, on day 0.
class Sale {
public:
    Sale(History& s, const Line& line, const QJsonObject& metadata, const QJsonObject& fields = {})
        : m_story(s), m_amount(line.priceFields["unit_amount"].toInteger())
    {
        s.customer("quill");
        const QString intent = s.newId("pi");
        s.checkout(0, {}, metadata, merged({{"payment_intent", intent}, {"amount_total", m_amount}}, fields));
        m_charge = {{"id", s.newId("ch")},      {"object", "charge"}, {"created", start},
                    {"payment_intent", intent}, {"amount", m_amount}, {"currency", "usd"},
                    {"status", "succeeded"}};
        s.send(0, "charge.succeeded", m_charge);
    }

    QJsonObject refund(qint64 at, qint64 percent)
    {
        const qint64 amount = m_amount * percent / 100;
        QJsonObject refund = childOfCharge("re", "refund", at, amount, "succeeded");
        m_story.send(at, "refund.created", refund);
        m_story.send(at, "charge.refunded", merged(m_charge, {{"amount_refunded", amount}}));
        return refund;
    }

    void dispute(const QString& outcome)
    {
        const QJsonObject dispute = childOfCharge("du", "dispute", hour, m_amount, "needs_response");
        m_story.send(hour, "charge.dispute.created", dispute);
        m_story.send(day, "charge.dispute.closed", merged(dispute, {{"status", outcome}}));
    }

private:
    /// An older dispute names only its charge.
    QJsonObject childOfCharge(const QString& prefix, const QString& kind, qint64 at, qint64 amount,
                              const QString& status)
    {
        const bool namesIntent = m_story.shape == Shape::Current || kind == u"refund";
        return {{"id", m_story.newId(prefix)},
                {"object", kind},
                {"created", start + at},
                {"charge", m_charge.value("id")},
                {"payment_intent", namesIntent ? m_charge.value("payment_intent") : QJsonValue()},
                {"amount", amount},
                {"currency", "usd"},
                {"status", status}};
    }

    History& m_story;
    qint64 m_amount;
    QJsonObject m_charge;
};

void expectLifetime(History& s, bool stands)
{
    s.expectAccess(400 * day, {{"tier", stands ? "pro" : "free"}, {"source", stands ? "lifetime" : "none"}});
    s.expectRow(s.buyer["id"].toString(), {{"tier", stands ? "pro" : "free"}});
}

void aLifetimePlanOutlastsTheSubscription(History& s)
{
    const Sale sale(s, quill::lifetime(), {{"plan", "forever"}});
    Billed subscription = s.subscribe(-month, {quill::basic()});
    s.end(hour, subscription);
    expectLifetime(s, true);
}

void aTierNamesItsLifetimePlan(History& s)
{
    const Sale sale(s, quill::lifetime(), {{"tier", "pro"}});
    expectLifetime(s, true);
}

void aPaymentLinkNamesItsPlanOnlyByItsLines(History& s)
{
    const Sale sale(s, quill::lifetime(), {});
    const QJsonObject session = s.events[1]["data"].toObject()["object"].toObject();
    const QJsonArray lines{QJsonObject{{"price", quill::priceOf(quill::lifetime())}, {"quantity", 1}}};
    s.events << merged(session, {{"line_items", QJsonObject{{"object", "list"}, {"data", lines}}}});
    expectLifetime(s, true);
}

void anotherOneTimePaymentGivesNothing(History& s)
{
    const Sale sale(s, quill::lifetime(), {});
    s.checkout(hour, {}, {{"tier", "basic"}});
    s.checkout(hour, {}, {{"plan", "basic"}});
    expectLifetime(s, false);
}

void aLifetimePlanWaitsForItsMoney(History& s)
{
    const Sale sale(s, quill::lifetime(), {{"plan", "forever"}}, {{"payment_status", "unpaid"}});
    s.expectAccess(day, {{"tier", "free"}, {"payment_pending", true}});
}

void aFullRefundEndsALifetimePlan(History& s)
{
    Sale(s, quill::lifetime(), {{"plan", "forever"}}).refund(hour, 100);
    expectLifetime(s, false);
}

void aPartialRefundLeavesALifetimePlan(History& s)
{
    Sale(s, quill::lifetime(), {{"plan", "forever"}}).refund(hour, 50);
    expectLifetime(s, true);
}

void aRefundThatFailedLeavesALifetimePlan(History& s)
{
    const QJsonObject refund = Sale(s, quill::lifetime(), {{"plan", "forever"}}).refund(hour, 100);
    s.send(day, "refund.failed", merged(refund, {{"status", "failed"}}));
    expectLifetime(s, true);
}

void aSecondRefundCountsAfterOneThatFailed(History& s)
{
    Sale sale(s, quill::topUp(), {{"pack", "topup"}});
    s.send(2 * hour, "refund.failed", merged(sale.refund(hour, 100), {{"status", "failed"}}));
    sale.refund(day, 100);
    s.events.removeAt(s.events.size() - 2); // an older account tells of it only in its charge
    s.expectAccess(2 * day, {{"features", QJsonObject{{"credits", 0}}}});
}

void aLostDisputeEndsALifetimePlan(History& s)
{
    Sale(s, quill::lifetime(), {{"plan", "forever"}}).dispute("lost");
    expectLifetime(s, false);
}

void aLostDisputeEndsAPack(History& s)
{
    Sale(s, quill::topUp(), {{"pack", "topup"}}).dispute("lost");
    s.expectAccess(2 * day, {{"features", QJsonObject{{"credits", 0}}}});
}

void aWonDisputeLeavesAPack(History& s)
{
    Sale(s, quill::topUp(), {{"pack", "topup"}}).dispute("won");
    s.expectAccess(2 * day, {{"features", QJsonObject{{"credits", 500}}}});
}

} // namespace

QList<Telling> purchaseHistories()
{
    return {TELLING(aLifetimePlanOutlastsTheSubscription),
            TELLING(aTierNamesItsLifetimePlan),
            TELLING(aPaymentLinkNamesItsPlanOnlyByItsLines),
            TELLING(anotherOneTimePaymentGivesNothing),
            TELLING(aLifetimePlanWaitsForItsMoney),
            TELLING(aFullRefundEndsALifetimePlan),
            TELLING(aPartialRefundLeavesALifetimePlan),
            TELLING(aRefundThatFailedLeavesALifetimePlan),
            TELLING(aSecondRefundCountsAfterOneThatFailed),
            TELLING(aLostDisputeEndsALifetimePlan),
            TELLING(aLostDisputeEndsAPack),
            TELLING(aWonDisputeLeavesAPack)};
}

} // namespace billhook::test
