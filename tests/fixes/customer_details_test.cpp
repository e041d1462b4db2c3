#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

class CustomerDetailsTest : public QObject {
    Q_OBJECT

private slots:
    void onlyWhatIsGivenChanges()
    {
        Office office;
        const QString id = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        const QJsonObject address{
            {"line1", "1 Old Road"}, {"line2", "Flat 2"}, {"city", "Leeds"}, {"country", "GB"}};
        office.stripe.post("customers/" + id, {{"email", "old@example.com"}, {"address", address}});

        QCOMPARE(changesIn(office.apply({"edit-customer", id, "--name", "Name of u1", "--email",
                                         "new@example.com", "--city", "York", "--line2", ""})),
                 QStringList({"Email: old@example.com > new@example.com",
                              "Address: 1 Old Road, Flat 2, Leeds, GB > 1 Old Road, York, GB"}));
        const QJsonObject customer = office.stripe.get("customers/" + id);
        COMPARE_KEYS(customer, {{"name", "Name of u1"}, {"email", "new@example.com"}});
        COMPARE_KEYS(customer["address"].toObject(),
                     {{"line1", "1 Old Road"}, {"line2", QJsonValue()}, {"city", "York"}, {"country", "GB"}});
        VERIFY_CONTAINS(office.refusal({"edit-customer", id, "--city", "York"}), "Nothing differs");
        VERIFY_CONTAINS(office.refusal({"edit-customer", id, "--email", "nobody"}), "not an email address");
        VERIFY_CONTAINS(office.refusal({"edit-customer", id, "--country", "Germany"}), "two letters");
    }

    void aTaxIdIsAddedOnceAndReplaced()
    {
        Office office;
        const QString id = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        const auto taxIds = [&] {
            QStringList found;
            for (const QJsonObject& taxId : office.stripe.all("customers/" + id + "/tax_ids"))
                found << textAt(taxId, "type") + ' ' + textAt(taxId, "value");
            return found;
        };
        office.apply({"edit-customer", id, "--tax-id", "de 123 456 789"});
        QCOMPARE(taxIds(), {"eu_vat DE123456789"});
        VERIFY_CONTAINS(office.refusal({"edit-customer", id, "--tax-id", "DE123456789"}), "Nothing differs");
        VERIFY_CONTAINS(office.refusal({"edit-customer", id, "--tax-id", "12-3456789"}), "us_ein");
        VERIFY_CONTAINS(office.refusal({"edit-customer", id, "--tax-id", "DE1", "--name", "Other"}),
                        "Invalid value");
        QCOMPARE(office.stripe.get("customers/" + id).value("name"), "Name of u1");

        office.apply({"edit-customer", id, "--tax-id", "12-3456789", "--tax-id-type", "us_ein",
                      "--remove-tax-id", "DE123456789"});
        QCOMPARE(taxIds(), {"us_ein 12-3456789"});
        const QJsonArray shown = office.run({"show", id})["tax_ids"].toArray();
        QCOMPARE(shown.size(), 1);
        QCOMPARE(shown[0]["value"], "12-3456789");
    }

    void anEmailThatTiesAUserIsWarnedOf()
    {
        Office office;
        const QString id =
            textAt(office.stripe.post("customers", {{"email", "ann@example.com"},
                                                    {"metadata", QJsonObject{{"app_id", "metrics"}}}}),
                   "id");
        office.run({"sync"});
        const QString users =
            office.scratch.writeFile("users.csv", "id,email,tier\nann,ann@example.com,free\n");
        CliProcess(office.folder(), {"reconcile", "--app", "metrics", "--users", users}, office.variables)
            .exitStatus();
        VERIFY_CONTAINS(notesIn(office.preview({"edit-customer", id, "--email", "b@example.com"})),
                        "ties this customer to user ann");
        QVERIFY(!notesIn(office.preview({"edit-customer", id, "--name", "Ann"})).contains("ties"));
    }

    void aPurgeWarnsOfASubscriptionAndCanDeleteAtStripe()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "customer");
        const QStringList purge{"purge", id, "--reason", "erasure", "--yes"};
        VERIFY_CONTAINS(notesIn(office.run(purge).object()), "a purge does not cancel it");
        QCOMPARE(office.fresh(sub).value("status"), "active");
        VERIFY_CONTAINS(office.refusal({"edit-customer", id, "--name", "Back again"}), "purged");

        VERIFY_CONTAINS(notesIn(office.run(purge + QStringList{"--at-stripe"}).object()),
                        "cancels it at once");
        QCOMPARE(office.stripe.get("customers/" + id).value("deleted"), true);
        QCOMPARE(office.access("metrics", "u1").value("tier"), "free");
        VERIFY_CONTAINS(notesIn(office.run(purge + QStringList{"--at-stripe"}).object()), "already deleted");
    }

    void aNoteKeepsItsLines()
    {
        Office office;
        const QString id = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        CliProcess process(office.folder(),
                           {"fix", "note", id, "--reason", "Called.\nWill pay on Friday.", "--yes"},
                           office.variables);
        QCOMPARE(process.exitStatus(), 0);
        VERIFY_CONTAINS(process.out(), "Note added");
        QCOMPARE(office.audit().first()["reason"], "Called.\nWill pay on Friday.");
    }
};

const bool customerDetailsAdded = addToSuite<CustomerDetailsTest>("customer_details");

} // namespace billhook::test

#include "customer_details_test.moc"
