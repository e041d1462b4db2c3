#include "mirror/customer_summaries.h"
#include "selling/price.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

class PriceLookupTest : public QObject {
    Q_OBJECT

    // The example codes expire on 30 June, which begins 121 days after 1 March.
    static constexpr qint64 lastSecondOfTheCodes = 122 * day - 1;

    QJsonObject quote(const QString& app, const QString& plan, const QString& code = {}, qint64 at = day,
                      const QString& user = {})
    {
        refreshSummaries(m_scratch.db(), m_scratch.now);
        return toJson(quotePrice(m_scratch.db(), {app, user}, {plan, code}, storyTime(at)));
    }

    Scratch m_scratch;

private slots:
    void givesThePlansPrice()
    {
        COMPARE_KEYS(quote("scout", "desk"), {{"price_id", "price_desk_monthly"},
                                              {"tier", "desk"},
                                              {"is_founder", false},
                                              {"founder_code", "none"},
                                              {"unit_amount", 4999},
                                              {"currency", "usd"},
                                              {"interval", "month"}});
        COMPARE_KEYS(quote("saas1", "price_s1_premium_jpy"),
                     {{"tier", "premium"}, {"unit_amount", 3500}, {"currency", "jpy"}});
    }

    void aCodeHoldsThroughItsLastDay()
    {
        COMPARE_KEYS(quote("scout", "desk", " earlyBird ", lastSecondOfTheCodes),
                     {{"price_id", "price_desk_founder"},
                      {"is_founder", true},
                      {"founder_code", "valid"},
                      {"unit_amount", 3499}});
        COMPARE_KEYS(quote("scout", "desk", "EARLYBIRD", lastSecondOfTheCodes + 1),
                     {{"price_id", "price_desk_monthly"}, {"founder_code", "expired"}});
        COMPARE_KEYS(quote("scout", "desk", "GUESS"),
                     {{"price_id", "price_desk_monthly"}, {"founder_code", "unknown"}});
    }

    void aFounderKeepsTheRateOnAnotherPlan()
    {
        Story story("founder");
        story.customer("scout");
        story.subscribe(0, "price_analyst_founder");
        m_scratch.deliver(story.events);
        COMPARE_KEYS(quote("scout", "desk", {}, 12 * month, story.user),
                     {{"price_id", "price_desk_founder"}});
        COMPARE_KEYS(quote("scout", "desk", {}, 12 * month, "someone else"),
                     {{"price_id", "price_desk_monthly"}});
    }

    void refusesWhatTheAppDoesNotSell()
    {
        VERIFY_CONTAINS(errorOf([&] { quote("scout", "gold"); }), "Its plans are: analyst, desk");
        VERIFY_CONTAINS(errorOf([&] { quote("scout", "price_metrics_pro"); }), "no plan or price");
        VERIFY_CONTAINS(errorOf([&] { quote("scout", "price_analyst_2025"); }), "no longer sold");
        VERIFY_CONTAINS(errorOf([&] { quote("saas1", "price_s1_premium_old"); }), "no longer sold");
        VERIFY_CONTAINS(errorOf([&] { quote("scout", "price_desk_founder"); }), "needs a valid founder code");
        VERIFY_CONTAINS(errorOf([&] { quote("nope", "desk"); }), "scout");
    }

    void spotsAreTakenByUsersWithAccessAndOpenCheckouts()
    {
        Story twice("two customers, one user");
        for (const char* price : {"price_trips_early", "price_trips_monthly"}) {
            twice.customer("trips");
            twice.subscribe(0, price);
        }
        Story late("in grace until day 3");
        late.customer("trips");
        Billed subscription = late.subscribe(-month, "price_trips_monthly");
        late.update(0, subscription, {{"status", "past_due"}});
        Story browsing("an open checkout");
        browsing.send(day, "checkout.session.created",
                      {{"id", "cs_open"},
                       {"object", "checkout.session"},
                       {"status", "open"},
                       {"mode", "subscription"},
                       {"created", start + day},
                       {"expires_at", start + day + hour},
                       {"metadata", QJsonObject{{"app_id", "trips"}, {"plan", "early_adopter"}}}});
        m_scratch.deliver(twice.events + late.events + browsing.events);

        COMPARE_KEYS(quote("trips", "early_adopter", {}, day + 60), {{"spots_remaining", 97}});
        COMPARE_KEYS(quote("trips", "early_adopter", {}, 2 * day), {{"spots_remaining", 98}});
        COMPARE_KEYS(quote("trips", "early_adopter", {}, 3 * day), {{"spots_remaining", 99}});
        COMPARE_KEYS(quote("trips", "monthly"), {{"spots_remaining", QJsonValue()}});
    }

    void cleansProductNames()
    {
        QCOMPARE(cleanProductName("[S1]  Premium  Plus"), "Premium Plus");
        QCOMPARE(cleanProductName("[beta] Pro [S1]"), "[beta] Pro [S1]");
    }
};

const bool priceLookupAdded = addToSuite<PriceLookupTest>("price_lookup");

} // namespace billhook::test

#include "price_lookup_test.moc"
