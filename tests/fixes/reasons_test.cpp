#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/stripe_json.h"
#include "tests/support/suite.h"

namespace billhook::test {

class ReasonsTest : public QObject {
    Q_OBJECT

private slots:
    void aCancellationTellsStripeWhy()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        const auto details = [&] { return office.fresh(sub).value("cancellation_details").toObject(); };
        VERIFY_CONTAINS(office.refusal({"cancel", id, "--feedback", "bored"}), "too_expensive");
        office.apply({"cancel", id, "--feedback", "too_expensive"}, "Ticket 7");
        COMPARE_KEYS(details(), {{"comment", "Ticket 7"}, {"feedback", "too_expensive"}});
        QCOMPARE(
            office.apply({"cancel", id, "--now", "--feedback", "unused"}, "Now & for good").value("summary"),
            "Cancel Pro now");
        COMPARE_KEYS(details(), {{"comment", "Now & for good"}, {"feedback", "unused"}});
    }

    void aRefundTellsStripeWhy()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString invoice = textAt(sub, "latest_invoice");
        const auto newest = [&] { return office.stripe.all("refunds").first(); };
        office.apply({"refund", invoice, "--amount", "100"}, QString(600, 'x'));
        QCOMPARE(newest().value("reason"), "requested_by_customer");
        QCOMPARE(newest().value("metadata")["reason"], QString(500, 'x'));
        VERIFY_CONTAINS(
            notesIn(office.apply({"refund", invoice, "--amount", "200", "--cause", "fraudulent"})),
            "blocks this card");
        QCOMPARE(newest().value("reason"), "fraudulent");

        office.stripe.advance(1);
        office.subscribe("metrics", "u1", "price_metrics_pro");
        office.apply({"cancel-duplicate", textAt(sub, "id")});
        QCOMPARE(newest().value("reason"), "duplicate");
    }

    /// The sandbox's invoices take one payment each, so the proxy tells of one payment for two.
    void onePaymentForTwoInvoicesIsRefundedByShare()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString first = textAt(sub, "latest_invoice");
        const QString second = textAt(office.renew(sub), "id");
        const QJsonObject charge = office.stripe.post(
            "charges", {{"customer", sub["customer"]}, {"amount", 1800}, {"currency", "usd"}});
        Proxy proxy(office.stripe.port());
        office.variables = connectedTo(proxy.serverPort());
        proxy.meddle = [&](const http::Request& request, const auto& forward) {
            QByteArray answer = forward();
            if (request.path != "/v1/invoice_payments")
                return answer;
            QJsonObject list = QJsonDocument::fromJson(answer.mid(answer.indexOf("\r\n\r\n"))).object();
            const QJsonObject shared{{"type", "charge"}, {"charge", charge["id"]}};
            list["data"] = QJsonArray{merged(list.value("data")[0].toObject(), {{"payment", shared}})};
            return httpAnswer(200, encoded(list), "Billhook-Sandbox: 1\r\n");
        };
        QCOMPARE(amountsIn(office.apply({"refund", first, "--amount", "400"})), {"refunded 400 now"});
        const QJsonObject other = office.apply({"refund", second, "--amount", "400"});
        COMPARE_KEYS(other, {{"repeat", false}, {"second_equal", false}});
        QCOMPARE(office.apply({"refund", second, "--amount", "400"}).value("repeat"), true);
        VERIFY_CONTAINS(office.refusal({"refund", first, "--amount", "501"}), "Only $5.00 is left");
        QCOMPARE(amountsIn(office.apply({"refund", first})), {"refunded 500 now"});
        // What is refunded in the Dashboard names no invoice, and still leaves less.
        office.stripe.post("refunds", {{"charge", charge["id"]}, {"amount", 150}});
        QCOMPARE(amountsIn(office.apply({"refund", second})), {"refunded 350 now"});
        QCOMPARE(office.fresh(charge).value("amount_refunded"), 1800);
    }

    void aFailedPaymentIsNotRefunded()
    {
        Office office;
        office.failRenewal(office.subscribe("metrics", "u1", "price_metrics_pro"));
        const QString charge = textAt(office.stripe.all("charges").first(), "id");
        VERIFY_CONTAINS(office.refusal({"refund", charge}), "The payment failed");
        VERIFY_CONTAINS(office.refusal({"send-receipt", charge}), "has succeeded");
    }

    void aChargebackIsAcceptedAndNotRefunded()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString charge = textAt(office.stripe.all("charges").first(), "id");
        const QJsonObject dispute = office.stripe.post("sandbox/disputes", {{"charge", charge}});
        // First unheard of, and then mirrored.
        for (int times = 0; times < 2; ++times) {
            VERIFY_CONTAINS(office.refusal({"refund", charge}), "taken this payment back");
            VERIFY_CONTAINS(office.refusal({"refund", textAt(sub, "latest_invoice")}),
                            "taken this payment back");
            office.run({"sync"});
        }
        office.apply({"accept-dispute", textAt(dispute, "id")});
        QCOMPARE(office.fresh(dispute).value("status"), "lost");
        QCOMPARE(office.audit().first()["customer_id"], sub["customer"]);
        VERIFY_CONTAINS(office.refusal({"accept-dispute", textAt(dispute, "id")}), "no response any more");
        VERIFY_CONTAINS(office.refusal({"accept-dispute", charge}), "It takes a dispute");
    }

    void liveModeWantsAcceptingADisputeTyped()
    {
        Office office;
        office.subscribe("metrics", "u1", "price_metrics_pro");
        const QJsonObject dispute = office.stripe.post(
            "sandbox/disputes", {{"charge", office.stripe.all("charges").first().value("id")}});
        Proxy proxy(office.stripe.port());
        proxy.actsLive = true;
        const Scratch live(Scratch::Stock::Apps, Mode::Live);
        const auto run = [&](const QStringList& command, int status) {
            return outputOf(live.workspace().folder(), command, connectedTo(proxy.serverPort(), "sk_live_1"),
                            status);
        };
        run({"sync"}, 0);
        const QStringList accept{"fix",      "accept-dispute", textAt(dispute, "id"),
                                 "--reason", "ticket",         "--yes"};
        QCOMPARE(run(accept, 1)["confirm"], "accept-dispute");
        QCOMPARE(office.fresh(dispute).value("status"), "needs_response");
        run(accept + QStringList{"--confirm", "accept-dispute"}, 0);
        QCOMPARE(office.fresh(dispute).value("status"), "lost");
    }

    void aDeclineIsSaidInPlainWords()
    {
        Office office;
        const QJsonObject invoice =
            office.failRenewal(office.subscribe("metrics", "u1", "price_metrics_pro"));
        Proxy proxy(office.stripe.port());
        office.variables = connectedTo(proxy.serverPort());
        const QJsonObject decline{
            {"type", "card_error"}, {"code", "card_declined"}, {"decline_code", "insufficient_funds"}};
        proxy.meddle = [&](const http::Request& request, const auto& forward) {
            return request.path.endsWith(u"/pay") ? stripeError(402, decline) : forward();
        };
        VERIFY_CONTAINS(office.refusal({"retry-payment", textAt(invoice, "id")}),
                        "It was not done. The card was declined: not enough funds.");
    }

    void anInquiryStaysRefundable()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.useCard(sub, "pm_card_createDisputeInquiry");
        const QString invoice = textAt(office.renew(sub), "id");
        office.run({"sync"});
        QCOMPARE(office.stripe.all("disputes").first().value("status"), "warning_needs_response");
        QCOMPARE(amountsIn(office.apply({"refund", invoice})), {"refunded 900 now"});
    }
};

const bool reasonsAdded = addToSuite<ReasonsTest>("reasons");

} // namespace billhook::test

#include "reasons_test.moc"
