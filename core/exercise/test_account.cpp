#include "exercise/test_account.h"

#include "base/log.h"
#include "billing/apps_file.h"
#include "crypto/digest.h"
#include "stripe/reads.h"
#include "stripe/writes.h"

#include <QDeadlineTimer>
#include <QThread>

namespace billhook::exercise {
namespace {

constexpr auto appId = "billhook_exercise";
constexpr auto clocksPath = "test_helpers/test_clocks";
constexpr std::chrono::minutes longestAdvance(5);
constexpr int triesForSetup = 4;

struct TestPrice {
    const char* key;
    const char* product;
    qint64 amount;
    const char* interval;
};

// Large enough that no proration falls under Stripe's least charge.
constexpr std::array testPrices{
    TestPrice{"basic", "basic", 200'00, "month"},  TestPrice{"founder", "basic", 150'00, "month"},
    TestPrice{"yearly", "basic", 2000'00, "year"}, TestPrice{"unlisted", "basic", 180'00, "month"},
    TestPrice{"plus", "plus", 500'00, "month"},    TestPrice{"extra", "extra", 80'00, "month"}};

QString clockPath(const QString& id)
{
    return clocksPath + ('/' + stripe::segment(id));
}

/// Removes each id that `remove` gets rid of, or that Stripe does not have. Returns why the others stay.
QStringList removeEach(QStringList& ids, const std::function<void(const QString&)>& remove)
{
    QStringList problems;
    for (const QString& id : QStringList(ids)) {
        try {
            remove(id);
        } catch (const Error& error) {
            const auto* answer = dynamic_cast<const stripe::RequestError*>(&error);
            if (!answer || answer->status != 404) {
                problems << id + ": " + error.message();
                continue;
            }
        }
        ids.removeOne(id);
    }
    return problems;
}

} // namespace

TestAccount::TestAccount(store::Database& db, Connection& connection, const Progress& progress)
    : m_reads(db, connection, progress),
      m_writes(db, connection, noProgress),
      m_runId(appId + ('_' + QString(crypto::randomBytes(4).toHex())))
{
    m_reads.limitTries(triesForSetup);
    m_writes.limitTries(triesForSetup);
    const stripe::Reply account = m_reads.call(stripe::accountRequest());
    m_isSandbox = account.isFromSandbox;
    // Accounts in Brazil and India are restricted in the other currencies that they may charge.
    const QString own = account.json[u"default_currency"].toString();
    m_currency = own == u"brl" || own == u"inr" ? own : "usd";
}

TestAccount::~TestAccount()
{
    try {
        cleanUp();
    } catch (const std::exception& error) {
        logWorkaround(fixesLog(), "Cleaning up after the exercise", error);
    }
}

QList<QJsonObject> TestAccount::list(const stripe::Request& listing)
{
    return stripe::objectsIn(m_reads.call(listing));
}

QJsonObject TestAccount::post(const QString& path, const QJsonObject& params)
{
    if (!m_reads.proceeds())
        throw stripe::Cancelled();
    return m_writes.write({path, params, "POST"});
}

void TestAccount::pause()
{
    if (!m_isSandbox)
        QThread::sleep(2);
    if (!m_reads.proceeds())
        throw stripe::Cancelled();
}

QJsonObject TestAccount::make(const QString& path, const QJsonObject& params, QStringList& attempted,
                              const QString& id)
{
    attempted << id;
    try {
        return post(path, params);
    } catch (const stripe::RequestError& error) {
        if (!error.mayHaveActed)
            attempted.removeOne(id);
        throw;
    }
}

void TestAccount::makeProduct(const QString& key, const QString& name)
{
    const QString id = m_runId + '_' + key;
    make("products", {{"id", id}, {"name", name}, {"metadata", QJsonObject{{"app_id", appId}}}}, m_products,
         id);
}

void TestAccount::makeCatalog()
{
    makeProduct("basic", "Billhook exercise Basic");
    makeProduct("plus", "Billhook exercise Plus");
    makeProduct("extra", "Billhook exercise Extra");
    for (const TestPrice& price : testPrices) {
        QJsonObject params{{"product", m_runId + '_' + price.product},
                           {"currency", m_currency},
                           {"unit_amount", price.amount},
                           {"recurring", QJsonObject{{"interval", price.interval}}}};
        if (QLatin1StringView(price.key) == u"extra")
            params["metadata"] = QJsonObject{{"addon", "extra_seats=1"}};
        m_prices[price.key] = post("prices", params).value(u"id").toString();
    }
    make("coupons", {{"id", coupon()}, {"percent_off", 25}, {"duration", "forever"}}, m_coupons, coupon());
}

void TestAccount::deleteCoupon(const QString& id)
{
    m_writes.call({"coupons/" + id, {}, "DELETE"});
}

App TestAccount::app() const
{
    const auto tier = [](const char* id) { return QJsonObject{{"id", id}}; };
    const QJsonArray plans{
        QJsonObject{{"id", "basic"},
                    {"tier", "basic"},
                    {"price", price("basic")},
                    {"founder_price", price("founder")}},
        QJsonObject{{"id", "yearly"}, {"tier", "basic"}, {"price", price("yearly")}},
        QJsonObject{{"id", "plus"}, {"tier", "plus"}, {"price", price("plus")}, {"first_subscribers", 100}}};
    const QJsonObject app{{"id", appId},
                          {"name", "Billhook exercise"},
                          {"base_url", "https://example.com"},
                          {"tiers", QJsonArray{tier("free"), tier("basic"), tier("plus")}},
                          {"plans", plans}};
    return readApps({{"apps", QJsonArray{app}}}).first();
}

QJsonObject TestAccount::makeClock(const QString& story)
{
    const QString name = m_runId + ' ' + story;
    // Not in the past, where Stripe would refuse its customer a checkout.
    const Instant now = m_reads.call(stripe::accountRequest()).answeredAt;
    QJsonObject clock =
        make(clocksPath, {{"name", name}, {"frozen_time", toUnix(now)}}, m_unansweredClocks, name);
    m_clocks << clock[u"id"].toString();
    m_unansweredClocks.removeOne(name);
    return clock;
}

QString TestAccount::statusOnceStill(StripeGateway& stripe, const QString& clockId)
{
    for (const QDeadlineTimer deadline(longestAdvance);; QThread::sleep(1)) {
        QString status = stripe.call({clockPath(clockId)}).json.value(u"status").toString();
        if (status != u"advancing" || deadline.hasExpired())
            return status;
        if (!stripe.proceeds())
            throw stripe::Cancelled();
    }
}

void TestAccount::advanceClock(const QString& id, Instant to)
{
    post(clockPath(id) + "/advance", {{"frozen_time", toUnix(to)}});
    if (const QString status = statusOnceStill(m_reads, id); status != u"ready")
        throw Error(Text::tr("Stripe did not advance the test clock %1. Its status is %2.").arg(id, status));
}

/// Its customers go with it, and their subscriptions. A checkout would stay open.
void TestAccount::removeClock(const QString& id)
{
    statusOnceStill(m_writes, id);
    try {
        for (const QJsonObject& customer :
             stripe::objectsIn(m_writes.call({"customers", {{"test_clock", id}}}))) {
            const stripe::Request open = stripe::checkoutsOf(customer[u"id"].toString(), "open");
            for (const QJsonObject& session : stripe::objectsIn(m_writes.call(open)))
                m_writes.call(stripe::expireCheckout(session[u"id"].toString()));
        }
    } catch (const stripe::RequestError& error) {
        // It expires by itself within a day, and the clock matters more.
        logWorkaround(fixesLog(), "Expiring the exercise's checkout", error);
    }
    m_writes.call({clockPath(id), {}, "DELETE"});
}

QStringList TestAccount::removeClocks()
{
    const QStringList unfound = removeEach(m_unansweredClocks, [this](const QString& name) {
        for (const QJsonObject& clock : stripe::objectsIn(m_writes.call({clocksPath, {{"limit", 100}}}))) {
            if (clock[u"name"] == name)
                m_clocks << clock[u"id"].toString();
        }
    });
    return unfound + removeEach(m_clocks, std::bind_front(&TestAccount::removeClock, this));
}

/// Stripe deletes no price, and no product that has one.
void TestAccount::archiveProduct(const QString& id)
{
    const QJsonObject archived{{"active", false}};
    m_writes.call({"products/" + id, archived, "POST"});
    for (const QJsonObject& price :
         stripe::objectsIn(m_writes.call({"prices", {{"product", id}, {"active", true}}})))
        m_writes.call({"prices/" + stripe::segment(price[u"id"].toString()), archived, "POST"});
}

QStringList TestAccount::cleanUp()
{
    QStringList left = removeClocks();
    left << removeEach(m_coupons, [this](const QString& id) { deleteCoupon(id); });
    left << removeEach(m_products, std::bind_front(&TestAccount::archiveProduct, this));
    for (QStringList* ids : {&m_unansweredClocks, &m_clocks, &m_coupons, &m_products})
        ids->clear();
    return left;
}

} // namespace billhook::exercise
