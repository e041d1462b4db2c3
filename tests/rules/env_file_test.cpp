#include "mirror/apps/env_app.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace billhook::test {

class EnvFileTest : public QObject {
    Q_OBJECT

    static EnvApp read(const QString& text, const QMap<QString, QString>& tiers = {},
                       const QJsonObject& app = {{"id", "shop"}})
    {
        return appFromEnv(app, readEnvFile(text), tiers);
    }

    static QStringList plansOf(const App& app)
    {
        QStringList plans;
        for (const Plan& plan : app.plans)
            plans << QStringList{plan.id, plan.tier, plan.price, plan.founderPrice}.join(' ').trimmed();
        return plans;
    }

private slots:
    void linesAreReadAsDotenvReadsThem()
    {
        QStringList seen;
        for (const EnvVariable& variable : readEnvFile("# note\r\n\r\nexport A = one # note\rB=\"t#wo\" # "
                                                       "note\nC='3\nD=not'\nE=a#b\noops\nF=\nB=again"))
            seen << QString("%1:%2=%3").arg(variable.line).arg(variable.name, variable.value);
        QCOMPARE(seen, QStringList({"3:A=one", "10:B=again", "5:C=3\nD=not", "7:E=a#b", "8:=", "9:F="}));
    }

    void eachPriceIsAPlanWithAProposedTier()
    {
        const EnvApp result = read(
            "STRIPE_PRICE_DESK_FOUNDER=p_df\nSTRIPE_PRICE_ANALYST=p_a\nSTRIPE_DESK_MONTHLY_PRICE_ID=p_dm\n"
            "STRIPE_PRICE_DESK_YEARLY=p_dy\nSTRIPE_FOUNDER_ANALYST_PRICE_ID=p_af\nSTRIPE_PRICE_ID=p_1\n"
            "FOUNDER_CODES=ONE, "
            "TWO,\nFOUNDER_CODE_EXPIRY=2026-06-30T23:59:59Z\nBASE_URL=https://shop.example\n"
            "NEXT_PUBLIC_APP_URL=http://localhost:3000\nSTRIPE_BILLING_PORTAL_CONFIG_ID=bpc_1");
        QCOMPARE(plansOf(result.app), QStringList({"analyst analyst p_a p_af", "desk_monthly desk p_dm p_df",
                                                   "desk_yearly desk p_dy", "pro pro p_1"}));
        QCOMPARE(idsOf(result.app.tiers), QStringList({"free", "analyst", "desk", "pro"}));
        QCOMPARE(result.app.founderCodes, QStringList({"ONE", "TWO"}));
        QCOMPARE(result.app.founderCodesExpire, QDate(2026, 6, 30));
        COMPARE_KEYS(result.app.json,
                     {{"base_url", "https://shop.example"}, {"portal_configuration", "bpc_1"}});
    }

    void namesThatEndInPlanIdArePlansUnlessAnotherProviders()
    {
        const EnvApp result =
            read("NEXT_PUBLIC_STRIPE_TEAM_MONTHLY_PLAN_ID=price_m\nSTRIPE_TEAM_YEARLY_PLAN_ID=plan_y\n"
                 "PAYMENTS_HOBBY_SUBSCRIPTION_PLAN_ID=price_h\nSTRIPE_HOBBY_FOUNDER_PLAN_ID=price_f\n"
                 "STRIPE_PLAN_ID=price_p\nRAZORPAY_GOLD_PLAN_ID=plan_r\nSTRIPE_BIG_PLAN_ID=prod_1");
        QCOMPARE(plansOf(result.app), QStringList({"team_monthly team price_m", "team_yearly team plan_y",
                                                   "hobby hobby price_h price_f", "pro pro price_p"}));
        QCOMPARE(result.skipped.size(), 2);
    }

    void aFounderPriceIsNeverSoldWithoutACode()
    {
        QCOMPARE(
            plansOf(
                read("STRIPE_PRICE_PRO_YEARLY=y\nSTRIPE_PRICE_PRO_MONTHLY=m\nSTRIPE_PRICE_FOUNDER_MONTHLY=f")
                    .app),
            QStringList({"pro_yearly pro y", "pro_monthly pro m f"}));
        const EnvApp unsure = read("STRIPE_PRICE_A=a\nSTRIPE_PRICE_B=b\nSTRIPE_PRICE_FOUNDER=f\nSTRIPE_PRICE_"
                                   "A_FOUNDER=g\nSTRIPE_FOUNDER_A_PRICE_ID=h");
        QCOMPARE(plansOf(unsure.app), QStringList({"a a a g", "b b b"}));
        QCOMPARE(unsure.skipped.size(), 2);
    }

    void whatIsNoPriceIsSkipped()
    {
        const EnvApp result = read("STRIPE_PRICE_A=p_1\nSTRIPE_PRICE_B=p_1\nSTRIPE_PRICE_C=price_...\nSTRIPE_"
                                   "PRICE_D=sk_test_1\nSTRIPE_PRICE_E=\nSTRIPE_PRICE_F=prod_1\nPORT=1");
        QCOMPARE(plansOf(result.app), QStringList{"a a p_1"});
        QCOMPARE(result.skipped.size(), 6);
    }

    void anAppKeepsWhatTheFileDoesNotMention()
    {
        QJsonObject known = read("STRIPE_PRICE_A=p_1\nSTRIPE_PRICE_B=p_2", {{"a", "gold"}}).app.json;
        known["grace_days"] = 3;
        const App app = read("STRIPE_PRICE_A=p_3", {}, known).app;
        QCOMPARE(plansOf(app), QStringList({"a gold p_3", "b b p_2"}));
        QCOMPARE(app.graceDays, 3);
    }

    void aMistakeNamesItsLine()
    {
        QCOMPARE(errorOf([] { read("\nFOUNDER_CODE_EXPIRY=30/06/2026"); }),
                 "line 2: FOUNDER_CODE_EXPIRY must be a date such as 2026-06-30");
        VERIFY_CONTAINS(errorOf([] { read("BASE_URL=shop.example"); }),
                        "line 1: BASE_URL must be an address");
        VERIFY_CONTAINS(errorOf([] { read("FOUNDER_CODE_EXPIRY=2026/06/30"); }), "line 1: ");
        VERIFY_CONTAINS(errorOf([] { read(QString::fromUtf8("FOUNDER_CODES=CAF\xC9S")); }), "not UTF-8");
        VERIFY_CONTAINS(errorOf([] { read("FOUNDER_CODES=${CODES}"); }), "refers to another variable");
        QCOMPARE(errorOf([] { read("A=1\nB=\"open\nC=2"); }), "line 2: its quote is never closed");
        VERIFY_CONTAINS(errorOf([] {
                            read("STRIPE_PRICE_A=p", {{"typo", "pro"}});
                        }),
                        "no plan \"typo\"; the plans are: a");
    }
};

const bool envFileAdded = addToSuite<EnvFileTest>("env_file");

} // namespace billhook::test

#include "env_file_test.moc"
