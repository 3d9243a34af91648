import { type Message, message } from '../messages/message.js';
import { formatKm } from '../model/units.js';

/** A position for a message: in kilometres, rounded as in the tables, with the language's decimal mark. */
export const kmFigure = (position: number): Message => message('railway.km', { km: Number(formatKm(position)) });
