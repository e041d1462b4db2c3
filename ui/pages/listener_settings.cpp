#include "ui/pages/listener_settings.h"

#include "stripe/signature.h"
#include "sync/setup_checks.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QSpinBox>

namespace billhook::ui {
namespace {

QString whereTheSecretIs(const ListenerControl& listener)
{
    if (listener.secretSource() != Secret::Source::None)
        return whereItIs(listener.secretSource(), webhookSecret);
    if (!listener.lacksSecret())
        return noSecretNeeded();
    return listener.keychainProblem().isEmpty()
               ? Text::tr("No secret is stored, so every delivery is refused.")
               : listener.keychainProblem();
}

} // namespace

void addListenerCard(CardColumn& cards, Session& session)
{
    const ListenerSettings settings = session.engine().workspace().listener();
    auto* enabled = new QCheckBox(Text::tr("Listen on port"));
    enabled->setObjectName("listen");
    enabled->setChecked(settings.enabled);
    auto* port = new QSpinBox;
    port->setObjectName("port");
    port->setAccessibleName(Text::tr("Port"));
    port->setButtonSymbols(QAbstractSpinBox::NoButtons);
    port->setRange(0, std::numeric_limits<quint16>::max());
    port->setValue(settings.port);
    QPushButton* apply = pushButton(Text::tr("Apply"), "applyListener");
    auto* problem = new Banner("listenerProblem");

    ListenerControl& listener = session.listener();
    QObject::connect(&listener, &ListenerControl::changed, problem, [problem, &listener] {
        problem->setNotice(listener.status().tone == Tone::Bad ? listener.status() : Notice());
    });
    QObject::connect(apply, &QPushButton::clicked, problem, [=, &listener] {
        try {
            listener.apply({enabled->isChecked(), static_cast<quint16>(port->value())});
        } catch (const Error& error) {
            problem->setNotice({Tone::Bad, Text::tr("The settings were not saved"), {error.message()}});
        }
    });
    QObject::connect(enabled, &QCheckBox::clicked, apply, &QPushButton::click);
    QObject::connect(port->findChild<QLineEdit*>(), &QLineEdit::returnPressed, apply, &QPushButton::click);

    QVBoxLayout* card = cards.addCard(Text::tr("Listener"),
                                      Text::tr("While the console is open, it serves the billing API and "
                                               "/stripe/webhook to this computer. Port 0 picks a free one."));
    card->addLayout(rowOf({enabled, port, apply}));
    card->addWidget(problem);
}

void addSigningSecretCard(CardColumn& cards, Session& session)
{
    auto* field = new QLineEdit;
    field->setObjectName("secret");
    field->setAccessibleName(Text::tr("Signing secret"));
    field->setEchoMode(QLineEdit::Password);
    field->setPlaceholderText("whsec_…");
    field->setMinimumWidth(320);
    QPushButton* save = pushButton(Text::tr("Store"), "saveSecret", "primary");
    QPushButton* remove = pushButton(Text::tr("Remove"), "removeSecret");
    QLabel* state = paragraph({}, "");
    state->setObjectName("secretState");
    auto* problem = new Banner("secretProblem");

    ListenerControl& listener = session.listener();
    const auto showState = [=, &listener] {
        state->setText(whereTheSecretIs(listener));
        field->setEnabled(listener.secretSource() == Secret::Source::None
                          || listener.secretSource() == Secret::Source::Keychain);
        save->setEnabled(field->isEnabled());
        remove->setEnabled(listener.secretSource() == Secret::Source::Keychain);
    };
    const auto refuse = [problem](const QString& cause) {
        problem->setNotice({Tone::Bad, Text::tr("The secret was not changed"), {cause}});
    };
    const auto accept = [field, problem] {
        field->clear();
        problem->setNotice({});
    };
    QObject::connect(&listener, &ListenerControl::changed, state, showState);
    QObject::connect(field, &QLineEdit::returnPressed, save, &QPushButton::click);
    QObject::connect(remove, &QPushButton::clicked, field,
                     [=, &listener] { listener.saveSecret({}, accept, refuse); });
    QObject::connect(save, &QPushButton::clicked, field, [=, &listener] {
        if (stripe::looksLikeSigningSecrets(field->text()))
            listener.saveSecret(field->text().trimmed(), accept, refuse);
        else
            refuse(Text::tr("A signing secret begins with whsec_. Stripe shows it on the webhook endpoint's "
                            "page, and `stripe listen` prints one."));
    });
    showState();

    QVBoxLayout* card = cards.addCard(
        Text::tr("Signing secret"),
        Text::tr(
            "It proves that a webhook is Stripe's. While you roll it, enter both, separated by a comma."));
    card->addWidget(state);
    card->addLayout(rowOf({field, save, remove}));
    card->addWidget(problem);
}

} // namespace billhook::ui
