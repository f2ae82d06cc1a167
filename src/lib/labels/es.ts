import type { CalendarLabels } from '../core/labels.js';
import { plural } from './plural.js';

// One o'clock alone is singular: "la 01:30", "las 11:30".
function withArticle(time: string): string {
	return `${/^0?1\b/.test(time) ? 'la' : 'las'} ${time}`;
}

/** Every label in Spanish, model-translated. */
export const es: CalendarLabels = {
	today: 'Hoy',
	yesterday: 'Ayer',
	tomorrow: 'Mañana',
	day: 'Día',
	week: 'Semana',
	month: 'Mes',
	year: 'Año',
	planner: 'Horario',
	agenda: 'Agenda',
	now: 'ahora',
	free: 'libre',
	allDay: 'Todo el día',
	done: 'Finalizados',
	upNext: 'A continuación',
	until: 'hasta',
	noEvents: 'No hay eventos',
	nothingScheduled: 'Nada programado',
	allDoneForToday: 'Todo listo por hoy',
	goToToday: 'Ir a hoy',
	previousDay: 'Día anterior',
	nextDay: 'Día siguiente',
	previousWeek: 'Semana anterior',
	nextWeek: 'Semana siguiente',
	previousMonth: 'Mes anterior',
	nextMonth: 'Mes siguiente',
	previousYear: 'Año anterior',
	nextYear: 'Año siguiente',
	calendar: 'Calendario',
	period: 'Periodo',
	view: 'Vista',
	newEvent: 'Nuevo evento',
	untitled: 'Sin título',
	tentative: 'provisional',
	cancelled: 'cancelado',
	showLess: 'Mostrar menos',
	loading: 'Cargando…',
	loadFailed: 'No se pudieron cargar los eventos.',
	saveFailed: 'No se guardó el cambio.',
	retry: 'Reintentar',
	dismiss: 'Cerrar',
	unavailable: 'No disponible',
	nMore: (n): string => `+${n} más`,
	nEvents: (n): string => plural('es', n, { one: '# evento', other: '# eventos' }),
	nCompleted: (n): string => plural('es', n, { one: '# finalizado', other: '# finalizados' }),
	nEarlier: (n): string => `${n} antes`,
	nLater: (n): string => `${n} después`,
	dayNOfTotal: (i, total): string => `día ${i} de ${total}`,
	percentComplete: (p): string => `${p}\u00a0% completado`,
	weekNumber: (n): string => `S${n}`,
	untilTime: (time, { until }): string => `${until} ${withArticle(time)}`,
	freeUntil: (time, { free, until }): string => `${free} ${until} ${withArticle(time)}`,
	tooShort: (length): string => `Debe durar al menos ${length}`,
	tooLong: (length): string => `Debe durar como máximo ${length}`
};
