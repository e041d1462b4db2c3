#include "billing/words/words.h"
#include "ui/dialogs/confirm.h"
#include "ui/pages/pages.h"
#include "ui/widgets/card_column.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"
#include "ui/workbench/scenario_card.h"

namespace billhook::ui {
namespace {

bool isOnSandbox(const Session& session)
{
    const Syncer::Status& status = session.syncer().status();
    return status.account && status.account->isSandbox && !status.address.isEmpty()
           && status.state != Syncer::State::NoKey;
}

/// Runs `show` now, and whenever the connection changes.
void followSyncer(Session& session, QWidget* widget, const std::function<void()>& show)
{
    QObject::connect(&session.syncer(), &Syncer::changed, widget, show);
    show();
}

void addClockCard(CardColumn& cards, Session& session)
{
    QLabel* time = plainLabel({}, "title");
    time->setObjectName("sandboxTime");
    const auto mover = [&session](const QString& text, int days) {
        QPushButton* button = pushButton(text, QString("advance%1").arg(days));
        QObject::connect(button, &QPushButton::clicked, &session,
                         [&session, days] { session.syncer().moveSandboxClock(std::chrono::days(days)); });
        return button;
    };
    QVBoxLayout* card =
        cards.addCard(Text::tr("Clock"),
                      Text::tr("Move it forward, and trials end, renewals bill, cards fail and "
                               "cancellations take effect. Access is judged by it. It never goes back."));
    card->addWidget(time);
    card->addLayout(rowOf(
        {mover(Text::tr("+ 1 day"), 1), mover(Text::tr("+ 1 week"), 7), mover(Text::tr("+ 4 weeks"), 28)}));

    const auto show = [=, &session] {
        card->parentWidget()->setVisible(isOnSandbox(session));
        time->setText(momentText(session.engine().now()));
    };
    QObject::connect(&session.engine(), &Engine::changed, time, show);
    followSyncer(session, time, show);
}

void addAddressCard(CardColumn& cards, Session& session)
{
    QLabel* variables = paragraph({}, "");
    variables->setObjectName("sandboxAddress");
    variables->setFont(codeFont());
    QVBoxLayout* card =
        cards.addCard(Text::tr("Point your code at it"),
                      Text::tr("It speaks Stripe's API to any key that begins with sk_test_, and has "
                               "Checkout and portal pages that open in a browser."));
    card->addWidget(variables);
    followSyncer(session, variables, [=, &session] {
        card->parentWidget()->setVisible(isOnSandbox(session));
        variables->setText(QString("STRIPE_API_BASE=%1\nSTRIPE_SECRET_KEY=%2")
                               .arg(session.syncer().status().address.toString(), stripeKey.inDemo));
    });
}

void addResetCard(CardColumn& cards, Session& session)
{
    QLabel* waiting = paragraph(Text::tr("The sandbox starts once the demo's history is complete."), "");
    QPushButton* reset = pushButton(Text::tr("Reset the demo…"), "resetDemo");
    QObject::connect(reset, &QPushButton::clicked, reset, [reset, &session] {
        confirm(reset, Text::tr("All that was done in the demo is discarded, and its history is made anew."),
                Text::tr("Reset"), [&session] { emit session.demoResetWanted(); });
    });
    QVBoxLayout* card = cards.addCard(
        Text::tr("The demo"), Text::tr("Its customers are made up, and its account is a sandbox inside this "
                                       "console. What you do here is kept until you reset it."));
    card->addWidget(waiting);
    card->addLayout(rowOf({reset}));
    followSyncer(session, waiting, [waiting, &session] { waiting->setVisible(!isOnSandbox(session)); });
}

void addInvitationCard(CardColumn& cards, Session& session)
{
    QPushButton* demo = pushButton(Text::tr("Open the demo"), "openDemo", "primary");
    QObject::connect(demo, &QPushButton::clicked, &session, &Session::demoWanted);
    QVBoxLayout* card = cards.addCard(Text::tr("This workspace is not connected to a sandbox"),
                                      Text::tr("The sandbox is an offline Stripe with a clock that you can "
                                               "move. The demo has one inside. Or run "
                                               "`billhook-cli sandbox`, and start the console with "
                                               "STRIPE_API_BASE set to the address that it prints."));
    card->addLayout(rowOf({demo}));
    followSyncer(session, demo,
                 [card, &session] { card->parentWidget()->setVisible(!isOnSandbox(session)); });
}

} // namespace

Page* sandboxPage(Session& session)
{
    auto* page = new Page({"sandbox", Text::tr("Developers"), Text::tr("Sandbox")});
    auto* cards = new CardColumn(page, page->info().title);
    addClockCard(*cards, session);
    QObject::connect(new ScenarioCard(*cards, session), &ScenarioCard::idActivated, page, &Page::opened);
    addAddressCard(*cards, session);
    session.engine().workspace().isDemo() ? addResetCard(*cards, session)
                                          : addInvitationCard(*cards, session);
    cards->setCardsEnabled(!session.isReadOnly());
    return page;
}

} // namespace billhook::ui
