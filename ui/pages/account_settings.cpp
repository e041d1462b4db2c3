#include "ui/pages/account_settings.h"

#include "ui/dialogs/connect_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

namespace billhook::ui {
namespace {

QString accountSentences(const Syncer::Status& status, Mode mode)
{
    QStringList sentences;
    if (status.account)
        sentences << (mode == Mode::Live ? Text::tr("%1, in live mode.") : Text::tr("%1, in test mode."))
                         .arg(status.account->text());
    if (status.keySource == Secret::Source::Keychain)
        sentences << Text::tr("Its key is in the system keychain.");
    else if (status.keySource == Secret::Source::Variable)
        sentences << Text::tr("Its key comes from the variable %1, which overrides the keychain.")
                         .arg(stripeKey.variable);
    else if (status.keySource == Secret::Source::None)
        sentences << Text::tr("There is no key, so only webhooks and files come in.");
    return sentences.join(' ');
}

} // namespace

void addAccountCard(CardColumn& cards, Session& session)
{
    QLabel* account = paragraph({}, "");
    account->setObjectName("account");
    auto* problem = new Banner("syncProblem");
    QPushButton* connect = pushButton(Text::tr("Connect an account…"), "connectAccount");
    QPushButton* changes = pushButton(Text::tr("Sync now"), "syncNow");
    QPushButton* everything = pushButton(Text::tr("Read everything again"), "syncFully");
    QPushButton* forget = pushButton(Text::tr("Remove the key"), "removeKey");

    QVBoxLayout* card = cards.addCard(Text::tr("Stripe account"),
                                      Text::tr("While the console is open, it reads what changed every five "
                                               "minutes, so you need no webhook endpoint."));
    card->addWidget(account);
    card->addWidget(problem);
    card->addLayout(rowOf({changes, everything, connect, forget}));

    Syncer& syncer = session.syncer();
    const auto showState = [=, &session, &syncer] {
        const Notice status = session.syncStatus();
        account->setText(accountSentences(syncer.status(), session.engine().workspace().mode()));
        problem->setNotice(status.tone == Tone::Bad || status.tone == Tone::Warning ? status : Notice());
        for (QPushButton* button : {changes, everything})
            button->setVisible(syncer.status().state != Syncer::State::NoKey);
        forget->setVisible(syncer.status().keySource == Secret::Source::Keychain);
    };
    QObject::connect(&syncer, &Syncer::changed, account, showState);
    QObject::connect(connect, &QPushButton::clicked, connect,
                     [connect, &session] { connectAccount(connect, session); });
    QObject::connect(changes, &QPushButton::clicked, &syncer,
                     [&syncer] { syncer.syncNow(SyncScope::Changes); });
    QObject::connect(everything, &QPushButton::clicked, &syncer,
                     [&syncer] { syncer.syncNow(SyncScope::Everything); });
    QObject::connect(forget, &QPushButton::clicked, &session, [&session] {
        whenDone(
            storeSecret(session.engine().workspace(), stripeKey, {}), &session,
            [&session] { session.syncer().reconnect(); },
            [&session](const QString& cause) {
                emit session.noticeWanted({Tone::Bad, Text::tr("The key was not removed"), {cause}});
            });
    });
    showState();
}

} // namespace billhook::ui
