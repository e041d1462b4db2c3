#include "ui/apps/setup_dialog.h"
#include "ui/dialogs/connect_dialog.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/pages/pages.h"
#include "ui/widgets/card_column.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

namespace billhook::ui {
namespace {

void addWaysIn(CardColumn& cards, Session& session)
{
    const bool isDemo = session.engine().workspace().isDemo();
    const auto addWay = [&cards](const QString& title, const QString& explanation, QPushButton* button,
                                 auto go) {
        QObject::connect(button, &QPushButton::clicked, button, [button, go] { go(button); });
        cards.addCard(title, explanation)->addLayout(rowOf({button}));
    };
    addWay(Text::tr("Connect your Stripe account"),
           Text::tr("Billhook reads the whole account, and keeps itself current while it is open."),
           pushButton(Text::tr("Connect an account…"), "connectAccount", "primary"),
           [&session](QWidget* from) { connectAccount(from, session); });
    addWay(Text::tr("Explore the demo"),
           Text::tr("Five apps, 2,000 made-up customers and 18 months of history, on an offline Stripe. It "
                    "needs no account."),
           pushButton(isDemo ? Text::tr("See its customers") : Text::tr("Open the demo"), "openDemo"),
           [&session, isDemo](QWidget*) {
               isDemo ? emit session.pageWanted("customers") : emit session.demoWanted();
           });
    addWay(Text::tr("Open files of events"),
           Text::tr("Stripe events or objects as JSON, in any order, or the Dashboard's CSV exports of "
                    "customers and subscriptions. You can also drop files or a folder on this window.")
               + (isDemo ? ' ' + Text::tr("They go to a workspace apart from the demo.") : QString()),
           pushButton(Text::tr("Open files…"), "openEvents"),
           [&session](QWidget* from) { chooseFilesToImport(from, session); });
}

void addWebhooksCard(CardColumn& cards, Session& session)
{
    QVBoxLayout* card = cards.addCard(
        Text::tr("Receive webhooks"),
        Text::tr(
            "Forward your account's events with Stripe's CLI, and store the signing secret that it prints."));
    QLabel* command = paragraph({}, "");
    command->setFont(codeFont());
    const auto showCommand = [command, &session] {
        const quint16 port = session.listener().port();
        command->setText(QString("stripe listen --forward-to 127.0.0.1:%1/stripe/webhook")
                             .arg(port == 0 ? defaultPort : port));
    };
    QObject::connect(&session.listener(), &ListenerControl::changed, command, showCommand);
    showCommand();
    QPushButton* settings = pushButton(Text::tr("Set the signing secret"), "toSettings");
    QObject::connect(settings, &QPushButton::clicked, &session,
                     [&session] { emit session.pageWanted("settings"); });
    card->addWidget(command);
    card->addLayout(rowOf({settings}));
}

} // namespace

Page* welcomePage(Session& session)
{
    auto* page = new Page({.id = "start", .title = Text::tr("Get started")});
    auto* cards = new CardColumn(page, Text::tr("Welcome to Billhook"));

    addWaysIn(*cards, session);
    if (session.engine().workspace().isDemo())
        return page;

    addWebhooksCard(*cards, session);
    addAccessCard(*cards, session);
    return page;
}

} // namespace billhook::ui
