#include "tests/support/offline_stripe.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// What `doctor` makes of the ways in which a workspace and a key can be set up.
class DoctorTest : public QObject {
    Q_OBJECT

    /// The result and message of each check that is not `ok`.
    static QMap<QString, QString> complaintsOn(const Scratch& scratch, const CliProcess::Variables& variables,
                                               int status = 0)
    {
        QMap<QString, QString> complaints;
        for (const QJsonValue check :
             outputOf(scratch.workspace().folder(), {"doctor"}, variables, status)["checks"].toArray()) {
            if (check["result"] != "ok")
                complaints[check["name"].toString()] =
                    check["result"].toString() + ": " + check["message"].toString();
        }
        return complaints;
    }

    static qsizetype writesThrough(const Proxy& proxy)
    {
        return std::ranges::count_if(proxy.requests,
                                     [](const http::Request& request) { return request.method != "GET"; });
    }

private slots:
    void aWorkspaceThatOnlySyncsAndHasNoAppsIsWell()
    {
        OfflineStripe stripe;
        stripe.subscribe("u_1");
        Scratch scratch(Scratch::Stock::Empty);
        CliProcess::Variables variables = connectedTo(stripe.port());
        variables["STRIPE_WEBHOOK_SECRET"] = "";
        variables["DBUS_SESSION_BUS_ADDRESS"] = "unix:path=" + scratch.path("no-bus");
        QCOMPARE(complaintsOn(scratch, variables).keys(), QStringList{"sync"});
        outputOf(scratch.workspace().folder(), {"sync"}, variables);
        QCOMPARE(complaintsOn(scratch, variables).values(), {});

        Story s("webhook");
        s.customer("notes");
        scratch.now = fromUnix(QDateTime::currentSecsSinceEpoch());
        scratch.db().write([&] { ingestAll(scratch.db(), s.events, {scratch.now, Via::Webhook}); });
        VERIFY_CONTAINS(complaintsOn(scratch, variables).value("signing_secret"), "warning: There is none");
    }

    void taxOnTheInvoicesButNotInCheckoutIsWarnedOf()
    {
        OfflineStripe stripe;
        stripe.subscribe("u_1");
        const Scratch scratch(Scratch::Stock::Empty);
        const QString folder = scratch.workspace().folder();
        const CliProcess::Variables connected = connectedTo(stripe.port());
        const auto apply = [&](const QString& id, bool hasTax) {
            const QJsonObject app{
                {"id", id}, {"tiers", QJsonArray{QJsonObject{{"id", "free"}}}}, {"automatic_tax", hasTax}};
            outputOf(folder,
                     {"apps", "apply", scratch.writeFile("apps.json", encoded({{"apps", QJsonArray{app}}}))});
        };
        apply("shop", false);
        outputOf(folder, {"sync"}, connected);
        QCOMPARE(complaintsOn(scratch, connected).value("tax"), "");

        const QJsonObject customer = stripe.post("customers", {{"address", QJsonObject{{"country", "DE"}}}});
        stripe.post("subscriptions", {{"customer", customer["id"]},
                                      {"items", QJsonArray{QJsonObject{{"price", "price_metrics_pro"}}}},
                                      {"payment_behavior", "default_incomplete"},
                                      {"automatic_tax", QJsonObject{{"enabled", true}}}});
        outputOf(folder, {"sync"}, connected);
        VERIFY_CONTAINS(complaintsOn(scratch, connected).value("tax"),
                        "would add none to a subscription of: shop.");
        apply("shop", true);
        QCOMPARE(complaintsOn(scratch, connected).value("tax"), "");
    }

    void tryingAKeysPermissionsChangesNothing()
    {
        OfflineStripe stripe;
        stripe.subscribe("u_1");
        Proxy proxy(stripe.port());
        const Scratch scratch(Scratch::Stock::Empty);
        complaintsOn(scratch, connectedTo(proxy.serverPort()));
        QCOMPARE(writesThrough(proxy), 0);

        const QList<QJsonObject> events = stripe.all("events");
        int acceptedWrites = 0;
        proxy.meddle = [&](const http::Request& request, const auto& forward) {
            QByteArray answer = forward();
            acceptedWrites += request.method != "GET" && !answer.startsWith("HTTP/1.1 4") ? 1 : 0;
            return answer;
        };
        QCOMPARE(complaintsOn(scratch, connectedTo(proxy.serverPort(), "rk_test_all")).value("permissions"),
                 "");
        QCOMPARE(writesThrough(proxy), 10);
        QCOMPARE(acceptedWrites, 0);
        QCOMPARE(stripe.all("events"), events);
    }

    void eachMissingPermissionIsNamedWithWhatNeedsIt()
    {
        OfflineStripe stripe;
        Proxy proxy(stripe.port());
        const Scratch scratch(Scratch::Stock::Empty);
        const auto permissionsWith = [&](const QString& key, int status) {
            return complaintsOn(scratch, connectedTo(proxy.serverPort(), key), status).value("permissions");
        };
        VERIFY_CONTAINS(
            permissionsWith("rk_test_1", 0),
            "warning: Account: Read (rak_accounts_kyc_basic_read). The account is shown by its id");

        proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.method == "GET" ? forward() : stripeError(403);
        };
        const QString readOnly = permissionsWith("rk_test_all", 0);
        QVERIFY(readOnly.startsWith("warning: ") && !readOnly.contains(": Read"));
        for (const QString resource :
             {"Customers", "Subscriptions", "Invoices", "Charges and refunds", "Credit notes",
              "Checkout Sessions", "Customer portal", "Meter events", "Coupons", "Disputes"})
            VERIFY_CONTAINS(readOnly, resource + ": Write. ");

        proxy.meddle = [](const http::Request& request, const auto& forward) {
            const QString scope = request.method == "GET" ? "rak_charge_read" : "rak_charge_write";
            return request.path.startsWith(u"/v1/charges") || request.path.startsWith(u"/v1/refunds")
                       ? stripeError(403,
                                     {{"message", "Having the '" + scope + "' permission would allow this."}})
                       : forward();
        };
        QCOMPARE(permissionsWith("rk_test_all", 3),
                 "failed: Charges and refunds: Read (rak_charge_read). Payments and refunds are missing from "
                 "timelines "
                 "and reports. Charges and refunds: Write (rak_charge_write). Nothing can be refunded, and "
                 "no receipt sent. Edit "
                 "the key "
                 "under Developers > API keys in Stripe's Dashboard.");
    }
};

const bool doctorAdded = addToSuite<DoctorTest>("doctor");

} // namespace billhook::test

#include "doctor_test.moc"
