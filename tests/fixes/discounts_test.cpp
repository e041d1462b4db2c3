#include "stripe/changes.h"
#include "tests/support/office.h"
#include "tests/support/suite.h"

#include <QTcpSocket>

namespace billhook::test {

class DiscountsTest : public QObject {
    Q_OBJECT

    static void addCoupon(Office& office, const QString& id, int percent)
    {
        office.stripe.post("coupons", {{"id", id}, {"percent_off", percent}, {"duration", "forever"}});
    }

private slots:
    void aPromotionCodeComesOnTopAndOneDiscountIsRemoved()
    {
        Office office;
        addCoupon(office, "ten", 10);
        addCoupon(office, "half", 50);
        const QJsonObject half{{"type", "coupon"}, {"coupon", "half"}};
        office.stripe.post("promotion_codes", {{"promotion", half}, {"code", "WINTER"}});
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro",
                                                 {{"discounts", QJsonArray{QJsonObject{{"coupon", "ten"}}}}});
        const QString id = textAt(sub, "id");
        office.stripe.post(
            "promotion_codes",
            {{"promotion", half}, {"code", "THEIRS"}, {"customer", office.stripe.post("customers")["id"]}});
        VERIFY_CONTAINS(office.refusal({"apply-promotion-code", id, "--code", "SUMMER"}),
                        "no active promotion code");
        VERIFY_CONTAINS(office.refusal({"apply-promotion-code", id, "--code", "THEIRS"}), "another customer");
        VERIFY_CONTAINS(amountsIn(office.apply({"apply-promotion-code", id, "--code", "winter"})).join(' '),
                        "charged 405 ");
        VERIFY_CONTAINS(office.refusal({"apply-promotion-code", id, "--code", "WINTER"}), "already has");

        VERIFY_CONTAINS(office.refusal({"remove-discount", id}), "Name one of these");
        const QJsonObject removed =
            office.apply({"remove-discount", textAt(sub, "customer"), "--discount", "ten"});
        const QJsonObject renewal = office.renew(sub);
        QCOMPARE(renewal["amount_paid"], 450);
        QCOMPARE(amountsIn(removed), chargeOf(renewal, false));
        office.apply({"remove-discount", id});
        QCOMPARE(office.renew(sub).value("amount_paid"), 900);
        VERIFY_CONTAINS(office.refusal({"remove-discount", id}), "no discount");
    }

    void aCustomersOwnDiscountIsRemoved()
    {
        Office office;
        addCoupon(office, "ten", 10);
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        // Only an older API version can give one.
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, office.stripe.port());
        socket.write("POST /v1/customers/" + textAt(sub, "customer").toUtf8()
                     + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer " + testKey
                     + "\r\nStripe-Version: 2024-06-20\r\nContent-Type: "
                       "application/x-www-form-urlencoded\r\nContent-Length: 10\r\n\r\ncoupon=ten");
        QVERIFY(socket.waitForReadyRead());
        QCOMPARE(office.renew(sub).value("amount_paid"), 810);

        QCOMPARE(changesIn(office.apply({"remove-discount", textAt(sub, "id")})),
                 {"The customer's coupon: ten (10% off, for good) > "});
        QCOMPARE(office.renew(sub).value("amount_paid"), 900);
    }

    /// The sandbox has no discounts on items, so this goes by the request.
    void anItemsDiscountIsRemovedFromThatItemAlone()
    {
        Subscription subscription;
        subscription.id = "sub_1";
        subscription.discountIds = {"di_all"};
        subscription.items = {SubscriptionItem{.id = "si_1"},
                              SubscriptionItem{.id = "si_2", .discountIds = {"di_a", "di_b"}}};
        QCOMPARE(QUrl::fromPercentEncoding(
                     stripe::formEncoded(stripe::removeDiscount(subscription, "di_a").params)),
                 "items[0][discounts][0][discount]=di_b&items[0][id]=si_2&proration_behavior=none");
    }

    void aNewDiscountIsGivenOnce()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        const QStringList give{"give-discount", id, "--percent", "15"};
        const QJsonObject given = office.apply(give);
        QCOMPARE(office.apply(give).value("repeat"), true);
        COMPARE_KEYS(office.stripe.all("coupons").first(), {{"max_redemptions", 1}, {"valid", false}});
        const QJsonObject renewal = office.renew(sub);
        QCOMPARE(renewal["amount_paid"], 765);
        QCOMPARE(amountsIn(given), chargeOf(renewal, false));
        QCOMPARE(office.renew(sub).value("amount_paid"), 900);

        office.apply({"give-discount", id, "--amount", "200", "--months", "2"});
        for (const int paid : {700, 700, 900})
            QCOMPARE(office.renew(sub).value("amount_paid"), paid);
        VERIFY_CONTAINS(office.refusal({"give-discount", id}), "either a percentage or an amount");
        VERIFY_CONTAINS(office.refusal({"give-discount", id, "--percent", "101"}), "from 1 to 100");
    }

    void aDiscountThatNoInvoiceWouldGetIsRefused()
    {
        Office office;
        const QJsonObject sub = office.subscribe("trips", "u1", "price_trips_annual");
        VERIFY_CONTAINS(
            office.refusal({"give-discount", textAt(sub, "id"), "--percent", "10", "--months", "3"}),
            "would end before the next invoice");
    }
};

const bool discountsAdded = addToSuite<DiscountsTest>("discounts");

} // namespace billhook::test

#include "discounts_test.moc"
