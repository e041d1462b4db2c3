#include "ui/workbench/event_actions.h"

#include "ui/dialogs/file_dialogs.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"
#include "ui/workbench/resend_dialog.h"
#include "workbench/resend.h"

#include <QJsonDocument>
#include <QLayout>

namespace billhook::ui {

EventActions::EventActions(Session& session) : m_session(session)
{
    QPushButton* resend = pushButton(Text::tr("Resend…"), "resend");
    QPushButton* edit = pushButton(Text::tr("Edit a copy…"), "editCopy");
    QPushButton* fixture = pushButton(Text::tr("Save fixture…"), "saveFixture");
    resend->setToolTip(Text::tr("Send it to a handler again, or copy it as curl"));
    fixture->setToolTip(Text::tr("Save it with made-up personal details"));
    setLayout(rowOf({resend, edit, fixture}));
    layout()->setSpacing(6);
    hide();

    const auto id = [this] { return m_event.value(u"id").toString(); };
    connect(resend, &QPushButton::clicked, this, [this, id] { offerResend(this, m_session, {id()}); });
    connect(edit, &QPushButton::clicked, this,
            [this, id] { offerResend(this, m_session, {id()}, workbench::copyOfEvent(m_event)); });
    connect(fixture, &QPushButton::clicked, this, [this] {
        chooseFixtureFile(this, m_event.value(u"type").toString(),
                          std::bind_front(&EventActions::saveFixture, this));
    });
}

void EventActions::setEvent(const QJsonObject& event)
{
    m_event = event;
    setVisible(!event.isEmpty());
}

void EventActions::saveFixture(const QString& path)
{
    const auto save = [path, event = m_event](store::Database&, const Progress&) {
        workbench::saveFixture(event, path);
        return Notice{Tone::Good, Text::tr("Saved %1, with made-up personal details.").arg(path)};
    };
    m_session.tasks().start(Text::tr("Saving"), Text::tr("The fixture was not saved"), save);
}

} // namespace billhook::ui
