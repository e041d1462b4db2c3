#include "ui/apps/app_secret_card.h"

#include "selling/tokens.h"
#include "ui/dialogs/confirm.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

namespace billhook::ui {

AppSecretCard::AppSecretCard(CardColumn& cards, Session& session)
    : QObject(&cards),
      m_session(session),
      m_state(paragraph({}, "")),
      m_secret(new QLineEdit),
      m_rotate(pushButton({}, "rotateSecret"))
{
    m_state->setObjectName("appSecretState");
    m_secret->setObjectName("newAppSecret");
    m_secret->setAccessibleName(tr("The new secret"));
    m_secret->setReadOnly(true);
    m_secret->setFont(codeFont());
    QVBoxLayout* card =
        cards.addCard(tr("Secret"), tr("The app's server signs its requests to the billing API with it."));
    card->addWidget(m_state);
    card->addWidget(m_secret);
    card->addLayout(rowOf({m_rotate}));
    m_card = card->parentWidget();
    m_card->hide();

    connect(m_rotate, &QPushButton::clicked, this, [this] {
        if (!m_hasSecret)
            return rotate();
        confirm(m_rotate, tr("The app's server is refused from now until it has the new secret."),
                tr("Rotate"), [this] { rotate(); });
    });
}

AppSecretCard::~AppSecretCard()
{
    m_task->cancelled = true;
}

void AppSecretCard::show(const QString& appId)
{
    if (std::exchange(m_appId, appId) == appId)
        return;
    m_secret->clear();
    m_secret->hide();
    m_card->setVisible(!appId.isEmpty());
    m_rotate->setEnabled(false);
    if (!appId.isEmpty())
        m_asking.replaceWith(readSecret(m_session.engine().workspace(), appSecret(appId)),
                             std::bind_front(&AppSecretCard::adopt, this),
                             [this](const QString& cause) { adopt({.problem = cause}); });
}

void AppSecretCard::adopt(const Secret& secret)
{
    m_hasSecret = !secret.value.isEmpty();
    const QString none =
        secret.problem.isEmpty() ? tr("It has none yet, so only users' tokens work.") : secret.problem;
    m_state->setText(m_hasSecret ? whereItIs(secret.source, appSecret(m_appId)) : none);
    m_rotate->setText(m_hasSecret ? tr("Rotate the secret…") : tr("Make a secret"));
    m_rotate->setEnabled(secret.source == Secret::Source::Keychain
                         || (!m_hasSecret && secret.problem.isEmpty()));
}

void AppSecretCard::rotate()
{
    Engine& engine = m_session.engine();
    const auto work = [&keyring = engine.keyring(), appId = m_appId, task = m_task](store::Database& db) {
        return rotateAppSecret(db, keyring, appId, [task] { return !task->cancelled; });
    };
    const auto showOnce = [this](const QString& secret) {
        adopt({secret, Secret::Source::Keychain});
        m_state->setText(tr("Copy it to the app's server now. It is not shown again."));
        m_secret->setText(secret);
        m_secret->show();
        m_secret->selectAll();
        m_secret->setFocus();
    };
    m_rotate->setEnabled(false);
    m_asking.replaceWith(engine.tasks().run(work), showOnce, [this](const QString& cause) {
        m_state->setText(cause);
        m_rotate->setEnabled(true);
    });
}

} // namespace billhook::ui
