#include "billing/apps_file.h"
#include "mirror/apps/setup.h"
#include "tests/support/quill.h"
#include "tests/support/suite.h"

namespace billhook::test {

class AccessSetupTest : public QObject {
    Q_OBJECT

    struct Shop {
        /// A product with one price.
        Line sell(const QString& name, qint64 amount, const QJsonValue& interval = "month")
        {
            const QString id = story.newId("prod");
            const QJsonValue recurring = interval.isNull() ? interval : QJsonObject{{"interval", interval}};
            Line line{story.newId("price"),
                      1,
                      {{"product", id}, {"unit_amount", amount}, {"recurring", recurring}}};
            story.send(0, "product.created", {{"id", id}, {"object", "product"}, {"name", name}});
            story.send(0, "price.created", quill::priceOf(line));
            return line;
        }

        /// Each customer has a value of its own under each of the keys.
        void subscribe(int customers, const QList<Line>& lines, const QStringList& keys)
        {
            for (int i = 0; i < customers; ++i) {
                QJsonObject metadata{{"source", "ads"}};
                for (const QString& key : keys)
                    metadata[key] = story.newId("id");
                story.customer({}, {{"metadata", metadata}});
                story.subscribe(0, lines);
            }
        }

        AccountSurvey survey()
        {
            scratch.deliver(std::exchange(story.events, {}));
            return surveyAccount(scratch.db());
        }

        Scratch scratch{Scratch::Stock::Empty};
        Story story{"shop"};
    };

    /// `App: Tier 3 < Tier 1`
    static QStringList outlineOf(const SetupEffect& effect)
    {
        QStringList lines;
        for (const AppEffect& app : effect.apps) {
            QStringList tiers;
            for (const TierEffect& tier : app.tiers)
                tiers << tier.name + ' ' + QString::number(tier.customers);
            lines << app.name + ": " + tiers.join(" < ");
        }
        return lines;
    }

private slots:
    void intervalsShareATierAndExtrasGiveNone()
    {
        Shop shop;
        const Line team = shop.sell("Team", 9000);
        const Line monthly = shop.sell("Pro Monthly", 2000);
        const Line storage = shop.sell("Extra storage", 300);
        shop.sell("Pro - Lifetime", 50'000, QJsonValue());
        shop.sell("Mug", 1200, QJsonValue());
        shop.subscribe(2, {team, storage}, {"firebaseUID"});
        shop.subscribe(3, {monthly}, {"firebaseUID"});
        shop.subscribe(1, {shop.sell("Pro (billed yearly)", 20'000, "year")}, {});
        const AccountSurvey survey = shop.survey();
        const AccessSetup setup = proposeSetup(survey);
        const SetupEffect effect = effectOf(setup, survey);
        QCOMPARE(outlineOf(effect), QStringList{"My app: Pro 4 < Team 2"});
        QCOMPARE(effect.apps.first().userKey.keys, QStringList{"firebaseUID"});
        QCOMPARE(effect.apps.first().userKey.customers, 5);

        const App app = saveSetup(shop.scratch.db(), setup, survey).apps.first();
        QCOMPARE(idsOf(app.tiers), QStringList({"free", "pro", "team"}));
        QCOMPARE(idsOf(app.plans), QStringList({"pro_year", "pro_month", "team_month", "pro_lifetime"}));
        QCOMPARE(app.ignoredProducts.size(), 2);
        QVERIFY(shop.survey().products.isEmpty());
        // As the preview said, one paying customer has no user id.
        shop.scratch.deliver(Events{shop.story.buyer});
        QCOMPARE(shop.scratch.findings().size(), 1);
        QCOMPARE(shop.scratch.findings().first().kind, FindingKind::NoUser);
    }

    void productsGroupByTheirFirstWordOnlyIfThatNamesNoTier()
    {
        Shop apps;
        Shop tiers;
        qint64 amount = 0;
        for (const char* name : {"Notes Basic", "Trips Basic", "Notes Pro", "Trips Pro"})
            apps.sell(name, amount += 100);
        for (const char* name : {"Pro", "Pro Plus", "Team", "Team Plus"})
            tiers.sell(name, amount += 100);
        const AccountSurvey ofApps = apps.survey();
        const AccountSurvey ofTiers = tiers.survey();
        QCOMPARE(outlineOf(effectOf(proposeSetup(ofApps), ofApps)),
                 QStringList({"Notes: Basic 0 < Pro 0", "Trips: Basic 0 < Pro 0"}));
        QCOMPARE(outlineOf(effectOf(proposeSetup(ofTiers), ofTiers)),
                 QStringList{"My app: Pro 0 < Pro Plus 0 < Team 0 < Team Plus 0"});
    }

    void productsGroupByTheAppThatTheirCustomersName()
    {
        Shop shop;
        qint64 amount = 0;
        for (const auto& [app, product] :
             {std::pair("maps", "Hiker"), {"maps", "Pilot"}, {"mail", "Inbox"}}) {
            const Line line = shop.sell(product, amount += 100);
            shop.story.customer(app);
            shop.story.subscribe(0, {line});
        }
        const AccountSurvey survey = shop.survey();
        QCOMPARE(outlineOf(effectOf(proposeSetup(survey), survey)),
                 QStringList({"mail: Inbox 1", "maps: Hiker 1 < Pilot 1"}));
    }

    void theLikeliestUserKeyIsProposed_data()
    {
        QTest::addColumn<QStringList>("found");
        QTest::addColumn<QStringList>("proposed");
        QTest::newRow("better-auth") << QStringList{"userId", "subscriptionId", "referenceId"}
                                     << QStringList{"referenceId", "userId"};
        QTest::newRow("its own") << QStringList{"crm_ref", "workspace"} << QStringList{"workspace"};
        QTest::newRow("none") << QStringList{"crm_ref"} << QStringList();
    }

    void theLikeliestUserKeyIsProposed()
    {
        QFETCH(QStringList, found);
        QFETCH(QStringList, proposed);
        Shop shop;
        shop.subscribe(3, {shop.sell("Pro", 100)}, found);
        const AccountSurvey survey = shop.survey();
        QCOMPARE(previewSetup(proposeSetup(survey), survey).apps.first().userKeys, proposed);
    }

    void theMarkOfAFixIsNeverOfferedAsTheUsersId()
    {
        Shop shop;
        shop.subscribe(3, {shop.sell("Pro", 100)}, {"billhook_action", "workspace"});
        QCOMPARE(shop.survey().keys.keys(), QStringList({"source", "workspace"}));
    }

    void aNewProductJoinsAnAppAndNothingOverwritesAnothersEdit()
    {
        Shop shop;
        quill::addTo(shop.scratch);
        shop.subscribe(2, {shop.sell("Studio", 9000)}, {"referenceId"});
        const AccountSurvey survey = shop.survey();
        AccessSetup setup = proposeSetup(survey);
        QCOMPARE(outlineOf(effectOf(setup, survey)),
                 QStringList{"Quill: Free 0 < Basic 0 < Pro 0 < Studio 2"});

        setup.products.first().tier = " ";
        VERIFY_CONTAINS(errorOf([&] { saveSetup(shop.scratch.db(), setup, survey); }),
                        "Studio needs the name");
        setup.products.first().tier = "pro";
        const App quill = saveSetup(shop.scratch.db(), setup, survey).apps.first();
        QCOMPARE(quill.plans.last().tier, "pro");
        QCOMPARE(quill.plan("pro")->prices(), QStringList{"quill_pro"});
        VERIFY_CONTAINS(errorOf([&] { saveSetup(shop.scratch.db(), setup, survey); }), "Someone else");
    }
};

const bool accessSetupAdded = addToSuite<AccessSetupTest>("access_setup");

} // namespace billhook::test

#include "access_setup_test.moc"
