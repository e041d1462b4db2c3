#include "tests/console/console.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QTextDocumentFragment>
#include <QTreeWidget>

namespace billhook::test {

class DetailPaneTest : public QObject {
    Q_OBJECT

    static constexpr auto slyName = "<b>Alder</b> &amp; <img src=x> %1";

    Scratch m_scratch;
    QString m_customer;
    Billed m_subscription;
    Billed m_invoice;
    QList<QUrl> m_openedUrls;

public slots:
    void noteUrl(const QUrl& url) { m_openedUrls << url; }

private slots:
    void initTestCase()
    {
        qputenv("STRIPE_WEBHOOK_SECRET", testSecret);
        QDesktopServices::setUrlHandler("https", this, "noteUrl");
        Story s("pane");
        m_customer = s.customer("trips", {{"name", slyName}}, -month);
        m_subscription = s.subscribe(-month, "price_trips_monthly");
        Billed first = s.bill(-month, m_subscription, "subscription_create");
        s.pay(-month, first);
        m_invoice = s.renew(0, m_subscription);
        s.decline(hour, m_invoice);
        s.update(hour, m_subscription, {{"status", "past_due"}});
        m_scratch.deliver(s.events);
    }

    void cleanupTestCase() { QDesktopServices::unsetUrlHandler("https"); }

    void saysWhichTierAndWhy()
    {
        Console console(m_scratch);
        EVENTUALLY_EQUAL(console.cell(0, "Access"), "Grace");
        console.clickRow(0);
        EVENTUALLY_EQUAL(console.text("answer"),
                         "Keeps Pro until Mar 4, 2026, 01:00 UTC\nThe payment of $2.99 failed on Mar 1, "
                         "2026. Trips allows 3 days of grace.");
        VERIFY_CONTAINS(console.text("facts"), "Monthly, $2.99 a month");
        for (const char* moment : {"Subscription went from active to past due", "Payment of $2.99 failed",
                                   "Renewed until Mar 31, 2026", "Paid $2.99", "1 day ago"})
            VERIFY_CONTAINS(console.text("tabBody"), moment);
        console.clickTab("Why");
        VERIFY_CONTAINS(console.text("tabBody"), "Invoice " + m_invoice.id + " has been unpaid since");
        console.clickTab("Features");
        VERIFY_CONTAINS(console.text("tabBody"), "flags.calendar_feed");
        console.clickTab("JSON");
        QCOMPARE(console.find<QTreeWidget>("jsonTree")
                     ->findItems(R"(object: "customer")", Qt::MatchExactly)
                     .size(),
                 1);
    }

    void idsAreLinksWithBackAndForward()
    {
        Console console(m_scratch);
        EVENTUALLY(console.shows("table"));
        console.clickRow(0);
        EVENTUALLY(console.shows("tabs"));
        console.clickTab("Why");
        console.clickLink("tabBody", m_invoice.id);
        EVENTUALLY_CONTAINS(console.text("answer"), "$2.99 is unpaid");
        QVERIFY(!console.table()->selectionModel()->hasSelection());
        console.clickLink("facts", m_subscription.id);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "Subscription");

        console.press(Qt::ALT | Qt::Key_Left);
        console.click("back");
        EVENTUALLY_EQUAL(console.text("paneTitle"), slyName);
        QVERIFY(console.table()->selectionModel()->hasSelection());
        console.click("forward");
        EVENTUALLY_CONTAINS(console.text("subtitle"), m_invoice.id);
        console.click("openInStripe");
        QCOMPARE(m_openedUrls, {QUrl("https://dashboard.stripe.com/test/invoices/" + m_invoice.id)});
        console.press(Qt::Key_Escape);
        QVERIFY(!console.shows("pane"));
    }

    void aNameStaysText()
    {
        Console console(m_scratch);
        console.click("goto-invoices");
        EVENTUALLY_EQUAL(console.cell(0, "Customer"), slyName);
        const QString tip = console.table()->model()->index(0, 1).data(Qt::ToolTipRole).toString();
        QCOMPARE(QTextDocumentFragment::fromHtml(tip).toPlainText(), slyName);
        console.clickRow(0);
        EVENTUALLY_CONTAINS(console.text("facts"), slyName);
    }

    void anEventSaysWhatItDid()
    {
        Console console(m_scratch);
        console.click("goto-events");
        console.search("payment_failed");
        console.press(Qt::Key_Down);
        EVENTUALLY_EQUAL(console.text("paneTitle"), "invoice.payment_failed");
        VERIFY_CONTAINS(console.text("answer"), "Payment of $2.99 failed");
        VERIFY_CONTAINS(console.text("answer"), "Access: Active → Grace");
        console.clickTab("Deliveries");
        VERIFY_CONTAINS(console.text("tabBody"), "Webhook");
    }

    void theIdTheJsonAndItsPartsAreCopied()
    {
        const Console console(m_scratch);
        console.clickRow(0);
        console.click("copyId");
        QCOMPARE(QApplication::clipboard()->text(), m_customer);
        console.clickTab("JSON");
        console.click("copyJson");
        QCOMPARE(QJsonDocument::fromJson(QApplication::clipboard()->text().toUtf8())["name"], slyName);

        console.fill("jsonSearch", "app_id");
        auto* tree = console.find<QTreeWidget>("jsonTree");
        const QPoint row = tree->visualItemRect(tree->itemBelow(tree->itemAt(1, 1))).center();
        clickAt(tree->viewport(), row);
        console.press(QKeySequence::Copy);
        QCOMPARE(QApplication::clipboard()->text(), "trips");
        // Qt runs a context menu in an event loop of its own, inside the click.
        QTimer::singleShot(0, [] { clickMenuEntry("Copy path"); });
        clickAt(tree->viewport(), row, Qt::RightButton);
        QCOMPARE(QApplication::clipboard()->text(), "metadata.app_id");
        console.click("closePane");
        QVERIFY(!console.shows("pane"));
    }
};

const bool detailPaneAdded = addToSuite<DetailPaneTest>("detail_pane");

} // namespace billhook::test

#include "detail_pane_test.moc"
