#include "tests/console/console.h"
#include "tests/support/handler.h"

#include <QCheckBox>

namespace billhook::test {

class ForwardingPageTest : public QObject {
    Q_OBJECT

private slots:
    void anEndpointIsAddedRetriedAndChanged()
    {
        qputenv("STRIPE_WEBHOOK_SECRET", testSecret);
        Handler app;
        app.statusFor = [](const QJsonObject&) { return 500; };
        Scratch scratch;
        Console console(scratch);
        console.click("goto-forwarding");
        console.fill("endpointAddress", app.url());
        console.fill("endpointSecret", "whsec_own");
        console.press(Qt::Key_Return);
        EVENTUALLY_CONTAINS(console.text("endpoint1"), "All events");

        Story story("forwarded");
        story.customer("notes");
        QCOMPARE(postEvent(console.port(), story.events.first(), toUnix(scratch.now)).status, 200);
        EVENTUALLY_CONTAINS(console.text("endpoint1"), "It answered 500");
        const http::Request first = app.requests.first();
        QCOMPARE(first.headers.value("stripe-signature"),
                 signatureOf(first.body, toUnix(scratch.now), "whsec_own"));

        // The console's clock stands still, so no retry falls due by itself.
        app.statusFor = [](const QJsonObject&) { return 200; };
        console.click("retryEndpoint1");
        EVENTUALLY_CONTAINS(console.text("endpoint1"), "1 delivered");

        console.click("changeEndpoint1");
        QCOMPARE(console.text("endpointAddress"), app.url());
        console.fill("endpointEvents", "invoice.*");
        console.click("endpointLive");
        console.click("saveEndpoint");
        EVENTUALLY_CONTAINS(console.text("endpoint1"), "invoice.*");
        QVERIFY(!console.shows("endpoint2"));
        console.click("changeEndpoint1");
        QVERIFY(console.find<QCheckBox>("endpointLive")->isChecked());
    }
};

const bool forwardingPageAdded = addToSuite<ForwardingPageTest>("forwarding_page");

} // namespace billhook::test

#include "forwarding_page_test.moc"
